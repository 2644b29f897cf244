import { check, type Rule } from '../check'

/** The text of a file, or its bytes in UTF-8 or UTF-16. */
export type FileContent = string | Uint8Array

export const OBJECT: Rule = ['an object', (value) => Object(value) === value && !Array.isArray(value)]
export const LIST: Rule = ['a list', Array.isArray]

/** JSON starts with ASCII, so a zero byte gives away UTF-16 that has no mark. */
function decode(bytes: Uint8Array) {
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}

/** Reads version 1 of one of the package's formats. */
export function readJson(file: FileContent, format: string, megabytes: number): Record<string, unknown> {
  check('file', file, ['a string or a Uint8Array', () => typeof file === 'string' || ArrayBuffer.isView(file)])
  if (file.length > megabytes * 1e6) throw new RangeError(`The file is over the limit of ${megabytes} MB.`)
  // Trimming also removes a byte order mark.
  const data = JSON.parse((typeof file === 'string' ? file : decode(file)).trim())
  check('format', data?.format, [`"${format}"`, (value) => value === format])
  check('version', data.version, ['1', (value) => value === 1])
  return data
}
