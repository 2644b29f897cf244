import type { ErrorHandler } from '@siltkit/core'

export type Guard = ReturnType<typeof createGuard>

/** Hooks that set each other off without end are stopped here, well before the stack overflows inside the engine. */
const DEEPEST = 64

type Hook = (a: never, b: never, c: never, d: never, e: never) => unknown

/** Wraps hooks so that one that throws is reported, once for each message in a row, and gives `undefined`. */
export function createGuard(onError: ErrorHandler) {
  const calls = { depth: 0 }

  function wrap<Given extends Hook>(hook: Given, source: string): Given {
    let lastMessage: string | undefined

    function report(error: unknown) {
      const message = error instanceof Error ? error.message : typeof error === 'string' ? error : ''
      if (message === lastMessage) return
      lastMessage = message
      onError(error, source)
    }

    const guarded: Hook = (a, b, c, d, e) => {
      calls.depth++
      try {
        if (calls.depth > DEEPEST) throw new RangeError(`Hooks have set each other off ${DEEPEST} levels deep.`)
        return hook(a, b, c, d, e)
      } catch (error) {
        report(error)
        return undefined
      } finally {
        calls.depth--
      }
    }
    return guarded as Given
  }

  return { wrap, isInHook: () => calls.depth > 0 }
}
