import type { Queued } from '../events/events'
import type { Internals } from '../internals'

/**
 * Passes each step's events through `pass`, in place of any tape before. Everything held is released first, so that
 * a recording and its replay start alike. Returns the function that stops it.
 */
export function startTape(internals: Internals, pass: (events: Queued[]) => Queued[], onStop?: () => void) {
  const { hooks } = internals
  const tape = { pass, stop }

  function stop() {
    if (hooks.tape !== tape) return
    hooks.tape = undefined
    onStop?.()
  }

  hooks.tape?.stop()
  releaseAll(internals)
  hooks.tape = tape
  return stop
}

export const releaseAll = ({ inTurn, dispatch }: Internals) => inTurn(() => dispatch({ type: 'focuslost' }))
