// A rule's code has bit n set if a cell survives with n neighbours, bit 8 + n if one is born with n, and from bit 17
// the number of states beyond two.

const BIRTH_SHIFT = 8
const STATES_SHIFT = 17
const MOST_STATES = 17
export const CODE_BITS = (1 << 21) - 1

const NOTATION = /^B([1-8]+)\/S([0-8]*)(?:\/(\d+))?$/i

/** Bit n is set for each number of neighbours that does it. */
export const survivalsOf = (code: number) => code & 0x1ff
export const birthsOf = (code: number) => (code >> BIRTH_SHIFT) & 0x1fe

/** The state of a live cell. A dying one counts down from there, and is gone at 0. */
export const aliveStateOf = (code: number) => (code >>> STATES_SHIFT) + 1

const bitsOf = (digits: string) => [...digits].reduce((bits, digit) => bits | (1 << Number(digit)), 0)
const digitsOf = (bits: number) => [...'012345678'].filter((digit) => bits & (1 << Number(digit))).join('')

/** Reads a rule such as `B3/S23` or `B2/S/4`. Nothing, if the text is none. */
export function codeOf(notation: string) {
  const [, births, survivals, states = 2] = NOTATION.exec(notation) ?? []
  if (!births || Number(states) < 2 || Number(states) > MOST_STATES) return undefined
  return bitsOf(survivals) | (bitsOf(births) << BIRTH_SHIFT) | ((Number(states) - 2) << STATES_SHIFT)
}

export function notationOf(code: number) {
  const states = aliveStateOf(code & CODE_BITS) + 1
  return `B${digitsOf(birthsOf(code))}/S${digitsOf(survivalsOf(code))}${states > 2 ? `/${states}` : ''}`
}
