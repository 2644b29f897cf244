import { Fields } from './fields'
import { checkLimit } from './limits'

/** One of Tiled's JSON files: parsed, as text, or as bytes. */
export type TiledFile = object | string | Uint8Array | ArrayBuffer

// JSON starts with an ASCII character, so a zero byte gives UTF-16 away even with no byte-order mark.
function encodingOf([first, second]: Uint8Array) {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

function decode(bytes: Uint8Array, where: string) {
  checkLimit(where, 'bytes in a file', bytes.length)
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)
  } catch (cause) {
    throw new Error(`${where} is not text in UTF-8 or UTF-16. Save it as JSON in UTF-8.`, { cause })
  }
}

function parse(text: string, where: string, ifXml: string): unknown {
  checkLimit(where, 'bytes in a file', text.length)
  // A byte-order mark counts as white space.
  const json = text.trim()
  if (json === '') throw new Error(`${where} is empty.`)
  if (/^<(!doctype html|html)/i.test(json)) throw new Error(`${where} is a web page. Check the address it came from.`)
  if (json.startsWith('<')) throw new Error(`${where} ${ifXml}`)
  if (/^[^{\n]{1,500}\.(json|t[ms][jx])$/i.test(json)) throw new Error(`${where} is a path. Pass the file's content.`)
  try {
    return JSON.parse(json)
  } catch (cause) {
    throw new Error(`${where} is not valid JSON: ${(cause as Error).message.replace(/\s+/g, ' ')}`, { cause })
  }
}

/** The value in a JSON file, in whichever form it came. */
function parseFile(file: TiledFile, where: string, ifXml = 'is XML, not JSON.'): unknown {
  const given = file instanceof ArrayBuffer ? new Uint8Array(file) : file
  if (!ArrayBuffer.isView(given)) return typeof given === 'string' ? parse(given, where, ifXml) : given
  return parse(decode(new Uint8Array(given.buffer, given.byteOffset, given.byteLength), where), where, ifXml)
}

const IS_XML = 'is XML (.tmx or .tsx), which is not supported. In Tiled, use File > Export As and JSON.'

/** The top object of one of Tiled's files. */
export const openFile = (file: TiledFile, where: string) => new Fields(parseFile(file, where, IS_XML), where)
