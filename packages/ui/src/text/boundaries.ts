import type { Span } from './editing'

export type WidthOf = (text: string) => number

const spanFor = (part: Intl.SegmentData | undefined, fallback: number): Span =>
  part ? { start: part.index, end: part.index + part.segment.length } : { start: fallback, end: fallback }

/** The index one character away. An emoji or an accented letter is one character. */
export function stepCharacter(text: string, from: number, by: 1 | -1) {
  const graphemes = new Intl.Segmenter().segment(text)
  return by === 1 ? spanFor(graphemes.containing(from), from).end : spanFor(graphemes.containing(from - 1), from).start
}

/** The far side of the next word in this direction. */
export function stepWord(text: string, from: number, by: 1 | -1) {
  const words = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)
  for (let at = from; ; ) {
    const part = words.containing(by === 1 ? at : at - 1)
    at = spanFor(part, at)[by === 1 ? 'end' : 'start']
    if (!part || part.isWordLike) return at
  }
}

/** The word that touches this gap, or else the spaces or the mark after it. */
export function wordAt(text: string, index: number): Span {
  const words = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)
  const touching = [words.containing(index), words.containing(index - 1)]
  return spanFor(touching.find((part) => part?.isWordLike) ?? touching[0] ?? touching[1], index)
}

/** The character of a line that is at `x`, or the one at the nearer end. */
export function characterAt(line: string, x: number, widthOf: WidthOf): Span {
  const graphemes = new Intl.Segmenter().segment(line)
  let [low, high] = [0, line.length]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (widthOf(line.slice(0, graphemes.containing(middle)?.index)) <= x) low = middle
    else high = middle
  }
  return spanFor(graphemes.containing(low), 0)
}

/** The gap between characters that is nearest to `x`. */
export function gapNear(line: string, x: number, widthOf: WidthOf) {
  const { start, end } = characterAt(line, x, widthOf)
  return 2 * x < widthOf(line.slice(0, start)) + widthOf(line.slice(0, end)) ? start : end
}
