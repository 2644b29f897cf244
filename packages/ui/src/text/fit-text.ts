type Fits = (text: string) => boolean

export const LINE_BREAK = /\r\n|\r|\n/g

/** The longest start of the text that fits. It never ends inside an emoji or an accented letter. */
function longestStart(text: string, fits: Fits) {
  const graphemes = new Intl.Segmenter().segment(text)
  const startUpTo = (end: number) => text.slice(0, graphemes.containing(end)?.index ?? text.length)
  // Doubling first keeps the cost down to what is shown, however long the text.
  let tooLong = 32
  while (tooLong <= text.length && fits(startUpTo(tooLong))) tooLong *= 2
  let fitting = 0
  while (tooLong - fitting > 1) {
    const middle = (fitting + tooLong) >> 1
    if (fits(startUpTo(middle))) fitting = middle
    else tooLong = middle
  }
  return startUpTo(fitting)
}

/** The line, cut short with an ellipsis if it does not fit. */
export function ellipsize(line: string, fits: Fits) {
  if (fits(line)) return line
  return fits('…') ? `${longestStart(line, (start) => fits(`${start}…`)).trimEnd()}…` : ''
}

/** Breaks a line at spaces, and inside a word that is too long by itself. */
export function wrapLine(line: string, fits: Fits) {
  if (fits(line)) return [line]
  const lines: string[] = []
  for (let rest = line; rest !== ''; ) {
    const start = longestStart(rest, fits) || String.fromCodePoint(rest.codePointAt(0) ?? 0)
    const space = start === rest ? -1 : rest.lastIndexOf(' ', start.length)
    const end = space > 0 ? space : start.length
    lines.push(rest.slice(0, end).trimEnd())
    rest = rest.slice(end).trimStart()
  }
  return lines
}
