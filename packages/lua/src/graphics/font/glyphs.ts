import { ASCII } from './ascii'
import { BEYOND_ASCII } from './beyond-ascii'

export interface Glyph {
  /** With the gap that follows it. */
  readonly width: number
  readonly dots: readonly (readonly [x: number, y: number])[]
}

/** Each of these is drawn as the one below it. */
const ALIKE = 'АВЕЗМНОРСТХаеорсухІі‐–—‘’“”•\u00a0'
const LIKE = `ABE3MHOPCTXaeopcyxIi---''""· `

const UNKNOWN = '. .#######. .#.....#. .#.....#. .#.....#. .#.....#. .#######.'

/** Grave, acute, circumflex, tilde, breve, dot, diaeresis, ring and caron. */
const ACCENTS: Readonly<Record<string, string>> = {
  '\u0300': '#.. .#.',
  '\u0301': '..# .#.',
  '\u0302': '.#. #.#',
  '\u0303': '.#.# #.#.',
  '\u0306': '#..# .##.',
  '\u0307': '.#.',
  '\u0308': '#..#',
  '\u030a': '.##. .##.',
  '\u030c': '#.# .#.',
}
/** Cedilla and ogonek. */
const TAILS: Readonly<Record<string, string>> = { '\u0327': '..#. .#..', '\u0328': '..#. ...#' }
const BASELINE = 7

function parse(picture: string, left = 0, top = 0): Glyph {
  const rows = picture.split(' ')
  const dots = rows.flatMap((row, y) =>
    [...row].flatMap((dot, x) => (dot === '#' ? [[left + x, top + y] as const] : [])),
  )
  return { width: Math.max(...rows.map((row) => row.length)) + 1, dots }
}

function pictureOf(character: string) {
  const known = LIKE[ALIKE.indexOf(character)] ?? character
  return ASCII[known] ?? BEYOND_ASCII[known]
}

function withAccent(character: string) {
  const [letter, mark] = character.normalize('NFD')
  const picture = mark && pictureOf(letter === 'i' && ACCENTS[mark] ? 'ı' : letter)
  if (!picture) return undefined
  const { width, dots } = parse(picture)
  const accent = ACCENTS[mark] ?? TAILS[mark] ?? ''
  const top = TAILS[mark] ? BASELINE : Math.max(-2, dots[0][1] - accent.split(' ').length - 1)
  return { width, dots: [...dots, ...parse(accent, Math.max(0, (width - parse(accent).width) >> 1), top).dots] }
}

function design(character: string): Glyph {
  const picture = pictureOf(character < ' ' ? ' ' : character)
  if (picture) return parse(picture)
  return withAccent(character) ?? parse(UNKNOWN)
}

/** Latin, Greek and Cyrillic end here. */
const KEPT_BELOW = 0x500

/** Returns the look-up of a glyph by its code point. A character that the font lacks is an empty box. */
export function createGlyphs() {
  const kept: Glyph[] = []
  return (code: number) => {
    const glyph = kept[code] ?? design(String.fromCodePoint(code))
    if (code < KEPT_BELOW) kept[code] = glyph
    return glyph
  }
}
