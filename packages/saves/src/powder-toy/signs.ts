import type { Sign } from '@siltkit/elements'
import type { Omissions, Piece } from '@siltkit/elements/editor'

const POINTERS: readonly Sign['pointer'][] = ['left', 'middle', 'right', 'none']

const MOST_SIGNS = 16
const LONGEST_TEXT = 45
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are Powder Toy's colour codes
const COLOUR_CODES = /\x08.?|\x0e|\x0f.{0,3}/gsu
const OLD_READINGS = new Map([
  ['{t}', 'Temp: {t}'],
  ['{p}', 'Pressure: {p}'],
])

/** What Powder Toy keeps of a sign's text. */
export const cleanText = (text: string) =>
  text
    .replace(COLOUR_CODES, '')
    .replace(/[\r\n]/g, ' ')
    .replace(/[^ -~]/g, '')
    .slice(0, LONGEST_TEXT)

export interface StoredSign {
  x: number
  y: number
  text: string
  justification: number
}

export const storedSignOf = ({ x, y, text, pointer }: Sign): StoredSign => ({
  x: x | 0,
  y: y | 0,
  text: cleanText(text),
  justification: POINTERS.indexOf(pointer),
})

/** In an old file, a bare reading stands for one with a caption. */
export function addSigns({ signs }: Piece, stored: readonly StoredSign[], isOld: boolean, omissions: Omissions) {
  for (const { x, y, justification, text: given } of stored.slice(0, MOST_SIGNS)) {
    const cleaned = cleanText(given)
    const text = (isOld && OLD_READINGS.get(cleaned)) || cleaned
    if (text) signs.push({ x, y, text, pointer: POINTERS[justification] ?? 'none' })
  }
  omissions.add('sign', 'full', undefined, Math.max(stored.length - MOST_SIGNS, 0))
}
