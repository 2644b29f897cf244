import { type ModifierFlags, modifierOf } from './modifiers'
import { isCharacter } from './names'

const US_PUNCTUATION: Readonly<Record<string, string>> = {
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: '\'"',
  Backquote: '`~',
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
  Space: '  ',
}

/** The `key` of a place on a US keyboard. */
export function usKey(code: string, shift = false) {
  const last = code.slice(-1)
  if (code.startsWith('Key')) return shift ? last : last.toLowerCase()
  if (code.startsWith('Digit')) return shift ? ')!@#$%^&*('[Number(last)] : last
  return US_PUNCTUATION[code]?.[Number(shift)] ?? code.replace(/^(Shift|Control|Alt|Meta).*|^Numpad(Enter)/, '$1$2')
}

/** A Russian layout has no z, and Option on a Mac hides it. A shortcut on z must still be reachable. */
const hidesLatinLetter = (key: string, { alt }: ModifierFlags) =>
  alt ? !/^[ -~]$/.test(key) : /^(?!\p{Script=Latin})[\p{L}\p{M}]$/u.test(key)

/** Every name that a key answers to, its place first. */
export function namesOfKey(code: string, key: string, flags: ModifierFlags) {
  const names = [code]
  const modifier = modifierOf(code)
  if (modifier && key !== 'AltGraph') names.push(modifier.name)
  if (isCharacter(key)) names.push(key.toLowerCase())
  if (code.startsWith('Key') && hidesLatinLetter(key, flags)) names.push(usKey(code))
  return names
}
