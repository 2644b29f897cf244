import { toBytes, toLatin1, toText } from '../../vm/text'
import { SourceError, type Token } from './tokens'

const ESCAPE = /\\(?:x([\da-fA-F]{2})|u\{([\da-fA-F]+)\}|z([ \t-\r]*)|(\d{1,3})|(.))/gs
const KNOWN_ESCAPE = /[abfnrtv\\"'\r\n]/
const BINARY = /^0b[01]+$/i
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?$/i

const asEscapes = (bytes: Iterable<number>) => [...bytes].map((byte) => `\\${String(byte).padStart(3, '0')}`).join('')
const isCharacter = (code: number) => code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)

function plainString({ text, start }: Token) {
  // What `\z` skips goes after the string, so that the lines keep their numbers.
  let skipped = ''
  const plain = text.replace(ESCAPE, (whole, byte, point, blanks, decimal, letter, at) => {
    if (byte) return asEscapes([Number.parseInt(byte, 16)])
    // In three digits, so that none that follows a `\z` joins it.
    if (decimal) return asEscapes([Number(decimal)])
    const code = Number.parseInt(point, 16)
    if (isCharacter(code)) return asEscapes(toBytes(String.fromCodePoint(code)))
    if (blanks !== undefined) {
      skipped += ` ${blanks}`
      return ''
    }
    if (letter && KNOWN_ESCAPE.test(letter)) return whole
    throw new SourceError(`invalid escape sequence near '${toText(toLatin1(whole))}'`, start + at)
  })
  return plain + skipped
}

function plainNumber({ text }: Token) {
  if (BINARY.test(text)) return String(Number(text)).replace('Infinity', '1e999')
  const [isHexadecimal, whole, fraction, exponent = '0'] = text.match(HEXADECIMAL) ?? []
  if (!isHexadecimal) return text
  const digits = Number.parseInt(whole + fraction, 16)
  return String(digits && digits * 2 ** (Number(exponent) - 4 * fraction.length)).replace('Infinity', '1e999')
}

/** Lua 5.1 refuses `[[` within `[[ ]]`, so such text gets brackets of another level. */
function plainBrackets({ text }: Token) {
  const [opening] = text.match(/^(--)?\[\[/) ?? []
  if (!opening || !text.includes('[[', opening.length)) return text
  const inside = text.slice(opening.length, -2)
  const longest = (inside.match(/=+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  const level = '='.repeat(longest + 1)
  return `${opening.slice(0, -1)}${level}[${inside}]${level}]`
}

function plainName({ text, start }: Token) {
  if (!/[\x80-\xff]/.test(text)) return text
  const shown = toText(toLatin1(text))
  const code = (shown.match(/[^\w]/u)?.[0].codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
  throw new SourceError(`unexpected U+${code} near '${shown}': only strings and comments may go beyond ASCII`, start)
}

/** A token of LuaJIT's as Lua 5.1 would have it, on the same number of lines. */
export function plainText(token: Token) {
  if (token.kind === 'string') return plainString(token)
  if (token.kind === 'number') return plainNumber(token)
  return token.kind === 'name' ? plainName(token) : plainBrackets(token)
}
