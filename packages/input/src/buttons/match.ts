import type { Chord } from './chord'
import { modifierOf } from './modifiers'
import { isPointerButton } from './names'

/** A button going down. It alone decides which chords the whole press belongs to, whatever is let go first. */
export interface Stroke {
  /** Every name that the button answers to, its own first. */
  readonly names: readonly string[]
  /** The names of all that was held. */
  readonly held: readonly string[]
}

export const matches = (chord: Chord, { names, held }: Stroke) =>
  names.includes(chord.button) && chord.held.every((name) => held.includes(name))

/** How many held buttons a chord accounts for, or -Infinity if it does not match. "?" accounts for the Shift that typed it. */
const fit = (chord: Chord, stroke: Stroke) =>
  matches(chord, stroke) ? chord.held.length + Number(chord.symbol && stroke.held.includes('Shift')) : -Infinity

export const bestFit = (chords: readonly Chord[], stroke: Stroke) =>
  chords.reduce((best, chord) => Math.max(best, fit(chord, stroke)), -Infinity)

export const isAnyDown = (chords: readonly Chord[], held: Stroke['held']) =>
  chords.some((chord) => matches(chord, { names: held, held }))

/**
 * Whether a chord takes a stroke from the browser. A key's chord must name the modifiers, so that R leaves Ctrl+R
 * to reload the page, and Tab leaves Shift+Tab as a way out.
 */
export function takesDefault(chord: Chord, stroke: Stroke) {
  if (!matches(chord, stroke)) return false
  if (isPointerButton(chord.button)) return true
  const named = [chord.button, ...chord.held].map((name) => modifierOf(name)?.name)
  const commands = (['Ctrl', 'Alt', 'Meta'] as const).filter((name) => stroke.held.includes(name))
  const shiftMatters = stroke.held.includes('Shift') && !chord.symbol && (commands.length > 0 || chord.button === 'Tab')
  return commands.every((name) => named.includes(name)) && (!shiftMatters || named.includes('Shift'))
}
