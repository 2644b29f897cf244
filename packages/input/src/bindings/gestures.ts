import { matches } from '../buttons/match'
import type { State } from '../state/state'
import { hears, type Press } from './rank'
import type { Bound } from './store'
import type { ButtonPhase } from './types'

export const LONGEST_SEQUENCE = 32

/** Each kind of binding, in the order of its number in the component, and the steps that it allows unless told. */
export const DEFAULT_STEPS = { down: 1, hold: 1, up: 1, move: 1, tap: 15, longPress: 30, doubleTap: 18, sequence: 30 }

/** These come with other presses, so they break only a sequence that names them. */
const INCIDENTAL = /^(Shift|Control|Alt|Meta|Gamepad.*)(Up|Down|Left|Right)$/

/** Whether the latest presses are those of a double tap or a sequence. If so they are used up. */
function endsSeries(bound: Bound, last: Press, { history }: State) {
  const isSequence = bound.phase === 'sequence'
  const length = isSequence ? bound.chords.length : 2
  const counts = (press: Press) =>
    press.turn > bound.usedUpTo &&
    press.player === last.player &&
    (hears(bound, press) || !INCIDENTAL.test(press.button))
  const series = history.filter(counts).slice(-length)
  const follows = (press: Press, at: number) =>
    hears(bound, press) &&
    (isSequence ? matches(bound.chords[at], press) : press.button === last.button) &&
    press.step - (series[at - 1] ?? press).step <= bound.steps
  const isComplete = series.length === length && series.every(follows)
  if (isComplete) bound.usedUpTo = last.turn
  return isComplete
}

/** Whether this part of a press completes a gesture. A press from before the binding was made completes none. */
export function completes(bound: Bound, phase: ButtonPhase, press: Press, state: State) {
  const age = state.step - press.step
  if (press.turn <= bound.since) return false
  if (phase === 'up') return bound.phase === 'tap' && age <= bound.steps
  if (phase === 'hold') return bound.phase === 'longPress' && age === bound.steps
  return (bound.phase === 'doubleTap' || bound.phase === 'sequence') && endsSeries(bound, press, state)
}
