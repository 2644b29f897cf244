import { GAMEPAD, KEY_PATTERNS, POINTER } from '../buttons/names'

/** Puts back the capitals of names that were typed by hand, such as "ctrl+arrowleft". */
export function createCaseRestorer() {
  const words = `${KEY_PATTERNS} ${GAMEPAD} ${POINTER} Ctrl Mod Kb Ms Gp Button Esc Return`.match(
    /[A-Z][a-z]+/g,
  ) as string[]
  const byCapitals = new Map(words.map((word) => [word.toUpperCase(), word]))
  const anyWord = new RegExp([...byCapitals.keys()].sort((a, b) => b.length - a.length).join('|'), 'g')

  return (text: string) =>
    text.replace(/\w{2,}/g, (name) => {
      const restored = name.toUpperCase().replace(anyWord, (word) => byCapitals.get(word) ?? word)
      // Anything else is a misspelling, which the error should quote as it was typed.
      return /^([A-Z][a-z]+)*[A-Z]?\d*$/.test(restored) ? restored : name
    })
}
