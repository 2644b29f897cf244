import type { Send } from '../events/raw-listeners'
import type { createMouse } from './mouse'
import type { Presses } from './presses'
import type { State } from './state'
import type { InTurn } from './turns'

interface Parts {
  readonly state: State
  readonly send: Send
  readonly presses: Presses
  readonly mouse: ReturnType<typeof createMouse>
  readonly inTurn: InTurn
  dropQueued(): void
}

/** Returns the function that opens a blocking window, which returns the one that closes it. */
export function createBlocking({ state, send, presses, mouse, inTurn, dropQueued }: Parts) {
  const windows = new Set<object>()
  let pointerAtOpening = state.pointer

  function settle() {
    const wasBlocked = state.blocks > 0
    const blocks = windows.size
    dropQueued()
    if (blocks && !wasBlocked) {
      pointerAtOpening = state.pointer
      mouse.letGo()
      presses.abandon()
      state.history = []
      send('blur', {}, false)
    }
    state.blocks = blocks
    if (wasBlocked && !blocks) mouse.sendMoveFrom(pointerAtOpening)
  }

  return () => {
    const window = {}
    windows.add(window)
    inTurn(settle)
    return () => {
      if (windows.delete(window)) inTurn(settle)
    }
  }
}
