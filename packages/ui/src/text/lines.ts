import type { Span } from './editing'
import { ellipsize, wrapLine } from './fit-text'

/** A line as it is shown, and the part of the whole text that it stands for. */
export interface Line extends Span {
  readonly text: string
}

/** Breaks a text at its line ends, and wraps or cuts short what does not fit. */
export function breakLines(text: string, wrap: boolean, fits: (text: string) => boolean) {
  const lines: Line[] = []
  for (const { 0: paragraph, index } of text.matchAll(/(?<=^|\r(?!\n)|\n)[^\r\n]*/g)) {
    if (!wrap) lines.push({ text: ellipsize(paragraph, fits), start: index, end: index + paragraph.length })
    let end = index
    for (const line of wrap ? wrapLine(paragraph, fits) : []) {
      const start = text.indexOf(line, end)
      end = start + line.length
      lines.push({ text: line, start, end })
    }
  }
  return lines
}
