import type { Trigger } from '../bindings/rank'
import type { Chord } from '../buttons/chord'
import { modifierOf } from '../buttons/modifiers'
import { sharedDirection } from '../buttons/names'
import { type Layout, typedBy } from './display-name'

/** These are meant to share a button with other gestures, as a long press does with a tap. */
const DISTINCT = ['longPress', 'doubleTap', 'sequence']

/** A modifier covers each of its sides, and a direction the d-pad's and the left stick's. */
const covers = (wide: string, narrow: string) => wide === (modifierOf(narrow)?.name ?? sharedDirection(narrow))

/** Whether one press would set off both controls. */
export function clash(one: Trigger, other: Trigger, layout?: Layout) {
  const isSame = (a: string, b: string) =>
    (typedBy(a, layout) ?? a) === (typedBy(b, layout) ?? b) || covers(a, b) || covers(b, a)
  const overlap = (a: Chord, b: Chord) =>
    isSame(a.button, b.button) &&
    a.held.length === b.held.length &&
    a.held.every((name) => b.held.some((held) => isSame(name, held)))

  if (one.context !== other.context || (one.player ?? other.player) !== (other.player ?? one.player)) return false
  if (one.phase !== other.phase && DISTINCT.some((phase) => phase === one.phase || phase === other.phase)) return false
  const { length } = one.chords
  return one.phase === 'sequence'
    ? length > 0 && length === other.chords.length && one.chords.every((a, at) => overlap(a, other.chords[at]))
    : one.chords.some((a) => other.chords.some((b) => overlap(a, b)))
}
