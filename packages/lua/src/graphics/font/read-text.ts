const INVERT = 0x01
const NAMED_COLOR = 0x08
const RESET = 0x0e
const CUSTOM_COLOR = 0x0f

const COLORS: Readonly<Record<string, number>> = {
  w: 0xffffff,
  g: 0xc0c0c0,
  o: 0xffd820,
  r: 0xff0000,
  l: 0xff4b4b,
  b: 0x0000ff,
  t: 0x20aaff,
  u: 0x9353d3,
}

export interface Style {
  color: number
  isUnderlined: boolean
}

const LAST_CODE = 0x10ffff
const LEAST_CODES = [0, 0x80, 0x800, 0x10000]

/** Gives one character at each call. Mods mix UTF-8 with raw bytes, so a byte that starts none is read as Latin-1. */
function createReader(bytes: Uint8Array) {
  let at = 0

  function next(highest = LAST_CODE) {
    const first = bytes[at++] ?? 0
    if (first < 0xc2 || first > 0xf4) return first
    const following = first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3
    let code = first & (0x3f >> following)
    for (let place = at; place < at + following; place++) {
      if (bytes[place] >> 6 !== 2) return first
      code = (code << 6) | (bytes[place] & 0x3f)
    }
    if (code > highest || code < LEAST_CODES[following]) return first
    at += following
    return code
  }

  return { next, hasMore: () => at < bytes.length }
}

/** Visits each character that is no colour code, with the style that the codes before it have left. */
export function readText(bytes: Uint8Array, color: number, visit: (code: number, style: Readonly<Style>) => void) {
  const { next, hasMore } = createReader(bytes)
  const style = { color, isUnderlined: false }
  let inversion = 0

  function applyLetter(letter: string) {
    if (letter === 'U') style.isUnderlined = !style.isUnderlined
    else if (letter in COLORS) style.color = COLORS[letter] ^ inversion
  }

  while (hasMore()) {
    const code = next()
    if (code === NAMED_COLOR) applyLetter(String.fromCodePoint(next()))
    else if (code === CUSTOM_COLOR) style.color = ((next(255) << 16) | (next(255) << 8) | next(255)) ^ inversion
    else if (code === RESET) style.color = color ^ inversion
    else if (code === INVERT) {
      inversion ^= 0xffffff
      style.color ^= 0xffffff
    } else visit(code, style)
  }
}
