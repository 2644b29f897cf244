import { fromLatin1 } from '../../vm/text'
import { toNumber } from '../../vm/values'
import { FileError } from './file-error'
import type { Folder } from './folder'

/** What a Lua file handle stands for. A read gives `null` at the end. */
export interface Stream {
  isClosed: boolean
  read(format: number | 'a' | 'l' | 'L' | 'n'): Uint8Array | number | null
  write(bytes: Uint8Array): void
  seek(from: 'set' | 'cur' | 'end', offset: number): number
  flush?(): void
  close?(): void
}

const MODE = /^[rwa]b?\+?[bt]?$/
const NEWLINE = 10
const NUMERAL = /^[+-]?(0x[\da-f]+|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?)/i
const LONGEST_NUMERAL = 400

const isBlank = (byte: number) => byte === 32 || (byte >= 9 && byte <= 13)

/** C's `fopen`. Nothing is buffered, so a file that is never closed loses nothing. */
export function openStream(folder: Folder, path: string, mode: string): Stream {
  if (!MODE.test(mode)) throw new FileError('invalid', path)
  const isFresh = mode[0] === 'w' || (mode[0] === 'a' && !folder.kindOf(path))
  const file = isFresh ? folder.write(path, new Uint8Array()) : folder.get(path, mode[0] === 'a' ? 'file' : undefined)
  let position = mode[0] === 'a' && !mode.includes('+') ? file.size : 0

  function take(count: number) {
    const bytes = file.bytes.slice(position, Math.min(position + count, file.size))
    position += bytes.length
    return bytes
  }

  function readNumber(rest: Uint8Array) {
    const start = rest.findIndex((byte) => !isBlank(byte))
    const [numeral = ''] = fromLatin1(rest.subarray(start, start + LONGEST_NUMERAL)).match(NUMERAL) ?? []
    position += start < 0 ? rest.length : start + numeral.length
    return toNumber(numeral) ?? null
  }

  return {
    isClosed: false,
    read(format) {
      if (mode[0] !== 'r' && !mode.includes('+')) throw new FileError('wrongMode')
      if (file.kind === 'folder') throw new FileError('folder')
      const rest = file.bytes.subarray(position, file.size)
      if (format === 'a') return take(rest.length)
      if (rest.length === 0) return null
      if (format === 'n') return readNumber(rest)
      if (typeof format === 'number') return take(format < 0 ? rest.length : format)
      const line = take(rest.indexOf(NEWLINE) + 1 || rest.length)
      return format === 'l' && line.at(-1) === NEWLINE ? line.subarray(0, -1) : line
    },
    write(bytes) {
      if (file.kind === 'folder' || (mode[0] === 'r' && !mode.includes('+'))) throw new FileError('wrongMode')
      if (mode[0] === 'a') position = file.size
      folder.writeAt(file, position, bytes)
      position += bytes.length
    },
    seek(from, offset) {
      const target = { set: 0, cur: position, end: file.size }[from] + offset
      if (target < 0) throw new FileError('invalid')
      position = target
      return position
    },
  }
}
