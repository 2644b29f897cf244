import type { ErrorHandler } from '@siltkit/core'
import type { Stage } from './stage'

const MOST_IN_A_ROW = 100

export type Changes = ReturnType<typeof createChanges>

/** Keeps the map from being replaced under the hooks and bindings that are running on it. */
export function createChanges(stage: Stage, onError: ErrorHandler) {
  let isBusy = false
  let isClosed = false
  let waiting: (() => void) | undefined

  /** Does the work, and then the changes that it asked for. */
  function holdDuring(work: () => void) {
    if (isBusy) throw new Error("The map's systems cannot be run from inside a hook or an action.")
    isBusy = true
    try {
      work()
      for (let count = 0; waiting && count < MOST_IN_A_ROW; count++) {
        const change = waiting
        waiting = undefined
        change()
      }
      if (waiting) onError(new Error(`The map changed ${MOST_IN_A_ROW} times in a row.`), 'the load hooks')
    } finally {
      isBusy = false
      waiting = undefined
    }
  }

  return {
    holdDuring,
    /** The last request wins. */
    request(change: () => void) {
      if (isClosed) throw new Error('This map has been disposed.')
      if (!isBusy) holdDuring(change)
      else if (!stage.isRestoring) waiting = change
    },
    close() {
      isClosed = true
      waiting = undefined
    },
  }
}
