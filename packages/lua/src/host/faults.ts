import type { ErrorHandler } from '@siltkit/core'

/** An error in one of a mod's callbacks. */
export interface Fault {
  readonly mod: string
  /** It starts with the file and the line. */
  readonly message: string
  /** How often that line has failed. */
  readonly count: number
}

const MOST_FAULTS = 100

export type Faults = ReturnType<typeof createFaults>

/** Reports each failing line of a mod once, and counts the repeats. */
export function createFaults(onError: ErrorHandler) {
  const faults = new Map<string, { mod: string; message: string; count: number }>()

  return {
    list: (): Fault[] => [...faults.values()].map((fault) => ({ ...fault })),
    report(mod: string, error: Error, source: string) {
      const key = `${mod}\n${error.message.match(/^.*?:\d+: /)?.[0] ?? error.message}`
      const fault = faults.get(key) ?? { mod, message: error.message, count: 0 }
      if (fault.count++ > 0) return
      faults.set(key, fault)
      if (faults.size > MOST_FAULTS) faults.delete(faults.keys().next().value as string)
      onError(error, `${source} of ${mod}`)
    },
    forget(mod: string) {
      for (const [key, fault] of faults) if (fault.mod === mod) faults.delete(key)
    },
  }
}
