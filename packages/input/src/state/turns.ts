import type { State } from './state'

export type InTurn = (action: () => void) => void

/** Returns the function that runs an action now or, if another is under way, as soon as that has finished. */
export function createTurns(state: State): InTurn {
  const waiting: (() => void)[] = []

  return (action) => {
    if (waiting.push(action) > 1) return
    try {
      for (const next of waiting) {
        state.turn++
        next()
        state.muted = false
      }
    } finally {
      waiting.length = 0
    }
  }
}
