import { fromLatin1, toBytes, toLatin1, toText } from '../../vm/text'

const SAMPLE_BYTES = 256
const BYTE_ORDER_MARKS = /^(\xef\xbb\xbf)+/
const SHEBANG = /^#[^\r\n]*/
/** Old Windows programs end a file with it. */
const END_OF_FILE = '\x1a'

/** Without a mark, UTF-16 shows in the zero that goes with each ASCII letter. */
function wideEncodingOf(bytes: Uint8Array) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  if (bytes.length < 2 || (bytes[0] !== 0 && bytes[1] !== 0)) return undefined
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const zeros = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be'
}

/** A source as Lua reads it, with one character for each byte. UTF-16 becomes UTF-8, and other bytes stay as they are. */
export function decodeSource(source: string | Uint8Array) {
  const given = typeof source === 'string' ? toBytes(source) : source
  const wide = wideEncodingOf(given)
  const text = fromLatin1(wide ? toBytes(new TextDecoder(wide).decode(given)) : given)
  return (text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text).replace(BYTE_ORDER_MARKS, '').replace(SHEBANG, '')
}

/** The text of a mod's file, for an editor. The file may be in any encoding that `load` takes. */
export const sourceText = (file: Uint8Array) => toText(toLatin1(decodeSource(file)))
