const LETTER_COLORS: Readonly<Record<string, number>> = {
  g: 0xc0c0c0,
  o: 0xffd820,
  r: 0xff0000,
  l: 0xff4b4b,
  b: 0x0000ff,
  t: 0x20aaff,
  u: 0x9353d3,
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the colour codes
const CODES = /\x08.?|\x0f.{0,3}|[\x01\x0e]/gsu
/** Far more than a screen holds. Measuring megabytes would stall the page. */
const LONGEST = 10_000

/** What a widget shows of a mod's text. */
export const plainText = (text: string) => text.slice(0, LONGEST).replace(CODES, '')

/** The colour of a text that opens with a code and has no other. White is left to the theme. */
export function colorOf(text: string) {
  const [code, ...others] = text.slice(0, LONGEST).match(CODES) ?? []
  if (!code || others.length > 0 || !text.startsWith(code)) return undefined
  if (code.length < 4) return LETTER_COLORS[code[1]]
  return [1, 2, 3].reduce((color, at) => (color << 8) | (code.charCodeAt(at) & 0xff), 0)
}
