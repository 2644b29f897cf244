import type { Buttons } from '../bindings/types'
import { modifierOf } from './modifiers'
import { isCharacter, isGamepadButton, isKeyCode, isPointerButton, isSymbol } from './names'
import { fromOtherSpelling } from './other-spellings'

/** A button, and those that must already be held when it goes down. A plain name is a chord with none. */
export interface Chord {
  /** As it was written. */
  readonly text: string
  readonly button: string
  readonly held: readonly string[]
  readonly symbol: boolean
}

export type ChordParser = (buttons: Buttons) => Chord[]

const HINT = 'Names look like "Space", "KeyZ", "z", "MouseLeft", "GamepadSouth" or "Mod+Shift+z".'

function parseChord(text: string, mac: boolean): Chord {
  function resolve(given: string) {
    const name = fromOtherSpelling(given)
    if (name === 'Mod') return mac ? 'Meta' : 'Ctrl'
    if (name === 'Control') return 'Ctrl'
    if (isCharacter(name)) return name.toLowerCase()
    if (isKeyCode(name) || modifierOf(name) || isPointerButton(name) || isGamepadButton(name)) return name
    throw new Error(`"${given}"${given === text ? '' : ` in "${text}"`} is not an input. ${HINT}`)
  }

  // A plus at the very end is the character, as in "Ctrl++".
  const names = text.split(/(?<=[^+])\+(?=.)/).map(resolve)
  const button = names[names.length - 1]
  const held = [...new Set(names)].filter((name) => name !== button)
  const symbol = isSymbol(button)
  if (symbol && held.includes('Shift'))
    throw new Error(
      `Shift changes the character in "${text}". Name the key's place, as in "Shift+Digit1", or what it types, as in "!".`,
    )
  return { text, button, held, symbol }
}

/** Each name is parsed once, since polling asks for the same ones in every step. */
export function createChordParser(mac: boolean): ChordParser {
  const parsed = new Map<string, Chord>()

  function chordOf(text: unknown) {
    if (typeof text !== 'string') throw new TypeError(`${text} is not the name of an input. ${HINT}`)
    const chord = parsed.get(text) ?? parseChord(text, mac)
    parsed.set(text, chord)
    return chord
  }

  return (buttons) => {
    const chords = [buttons].flat().map(chordOf)
    if (chords.length === 0) throw new Error(`The list of inputs is empty. ${HINT}`)
    return chords
  }
}
