import type { ButtonPhase } from '../bindings/types'
import type { ChordParser } from '../buttons/chord'
import { bestFit, isAnyDown } from '../buttons/match'
import { modifierNames } from '../buttons/modifiers'
import type { Input } from '../types'
import type { State } from './state'

/** The names of all that one player holds, or that anyone does. The keyboard and the mouse are player 0's. */
export const namesDown = (state: State, player?: number) => [
  ...(player ? [] : modifierNames(state.modifiers)),
  ...state.down.flatMap((press) => ((player ?? press.player) === press.player ? press.names : [])),
]

/** Answers for buttons, whatever is bound to them. */
export function createPolling(state: State, parse: ChordParser) {
  const went =
    (wanted: ButtonPhase): Input['isDown'] =>
    (buttons, { player } = {}) => {
      const chords = parse(buttons)
      return state.changes.some(
        ({ phase, press, isEcho }) =>
          phase === wanted && (player === undefined ? !isEcho : player === press.player) && bestFit(chords, press) >= 0,
      )
    }

  const isDown: Input['isDown'] = (buttons, { player } = {}) => isAnyDown(parse(buttons), namesDown(state, player))

  return { isDown, justPressed: went('down'), justReleased: went('up') }
}
