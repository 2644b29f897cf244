const code = (character: string) => character.charCodeAt(0)

export const [PERCENT, OPEN, CLOSE, SET, CARET, DOLLAR, DOT] = [...'%()[^$.'].map(code)
export const [DASH, STAR, PLUS, OPTION, BALANCE, FRONTIER, ZERO] = [...'-*+?bf0'].map(code)
const SET_END = code(']')

const CLASSES = {
  a: /[A-Za-z]/,
  c: /[^ -~\x80-\xff]/,
  d: /\d/,
  g: /[!-~]/,
  l: /[a-z]/,
  p: /[!-/:-@[-`{-~]/,
  s: /[ \t-\r]/,
  u: /[A-Z]/,
  w: /[A-Za-z\d]/,
  x: /[\dA-Fa-f]/,
  z: /\0/,
}

/** By the letter after the `%`: whether each byte is a member. A capital stands for all the others. */
const MEMBERS: (boolean[] | undefined)[] = Array.from({ length: 256 })
for (const [letter, members] of Object.entries(CLASSES)) {
  const row = Array.from({ length: 256 }, (_, byte) => members.test(String.fromCharCode(byte)))
  MEMBERS[code(letter)] = row
  MEMBERS[code(letter.toUpperCase())] = row.map((isMember) => !isMember)
}

export const isInClass = (byte: number, letter: number) => MEMBERS[letter]?.[byte] ?? byte === letter

/** Whether the set in brackets, from `item` up to `end`, has the byte. */
export function isInSet(pattern: Uint8Array, byte: number, item: number, end: number) {
  const isNegated = pattern[item + 1] === CARET
  for (let at = item + (isNegated ? 2 : 1); at < end - 1; at++) {
    if (pattern[at] === PERCENT) {
      if (isInClass(byte, pattern[++at])) return !isNegated
    } else if (pattern[at + 1] === DASH && at + 3 < end) {
      at += 2
      if (pattern[at - 2] <= byte && byte <= pattern[at]) return !isNegated
    } else if (pattern[at] === byte) return !isNegated
  }
  return isNegated
}

/** Where the character, class or set that starts at `item` ends. */
export function endOfItem(pattern: Uint8Array, item: number) {
  if (pattern[item] === PERCENT && item + 1 === pattern.length) throw new Error("malformed pattern (ends with '%')")
  if (pattern[item] !== SET) return item + (pattern[item] === PERCENT ? 2 : 1)
  let end = item + (pattern[item + 1] === CARET ? 2 : 1)
  do {
    if (end >= pattern.length) throw new Error("malformed pattern (missing ']')")
    end += pattern[end] === PERCENT ? 2 : 1
  } while (pattern[end] !== SET_END)
  return end + 1
}
