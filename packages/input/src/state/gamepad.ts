import type { FedOf } from '../events/events'
import type { Presses } from './presses'
import { isHeard, type State } from './state'

/** The gap between the two keeps a trembling finger from pressing again and again. */
export const DOWN_ABOVE = 0.5
const UP_BELOW = 0.4

interface Change {
  readonly button: string
  readonly player?: number
  readonly forced?: boolean
}

/** Gamepads reach bindings and polling. They have no raw events. */
export function createGamepad(state: State, presses: Presses) {
  function set({ button, player = 0, forced }: Change, value: number) {
    const wasDown = state.padInputs.get(button + player)?.isDown
    const isDown = wasDown ? value >= UP_BELOW : value > DOWN_ABOVE
    state.padInputs.set(button + player, { button, player, value, isDown })
    if (!isDown) presses.end(button, { player, forced })
    else if (!wasDown && isHeard(state)) presses.start([button], player)
  }

  function releaseAll(spared: readonly number[] = []) {
    for (const input of state.padInputs.values()) if (!spared.includes(input.player)) set({ ...input, forced: true }, 0)
  }

  return {
    releaseAll,
    routes: {
      gamepaddown: (event: Change) => set(event, 1),
      gamepadup: (event: Change) => set(event, 0),
      gamepadmove: (event: FedOf<'gamepadmove'>) => set(event, event.value),
      gamepads({ players }: FedOf<'gamepads'>) {
        state.gamepads = [...players]
        releaseAll(players)
      },
    },
  }
}
