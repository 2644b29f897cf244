import type { ErrorHandler } from '@siltkit/core'
import { FUNCTION } from '../check'
import type { Atlas } from './atlas'

type Hook = (map: string) => unknown

export type Hooks = ReturnType<typeof createHooks>

/** Functions to run on some maps. Those for all maps come first. */
export function createHooks(kind: string, atlas: Atlas, onError: ErrorHandler) {
  const entries = new Set<{ names: readonly string[]; hook: Hook }>()

  function add(maps: string | readonly string[], hook: Hook) {
    const names = [maps].flat()
    for (const name of names) if (name !== 'all') atlas.need(name)
    FUNCTION(hook, `the ${kind} hook`)
    const entry = { names, hook }
    entries.add(entry)
    return () => void entries.delete(entry)
  }

  function run(map: string) {
    const due = new Set(['all', map].flatMap((name) => [...entries].filter(({ names }) => names.includes(name))))
    for (const entry of due) {
      try {
        if (entries.has(entry)) entry.hook(map)
      } catch (error) {
        onError(error, `the ${kind} hook of "${map}"`)
      }
    }
  }

  return { add, run, clear: () => entries.clear() }
}
