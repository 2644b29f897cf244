import { compress, decompress } from '../codecs/bzip2'
import { saveLimits } from '../limits'
import { damaged, tooLarge } from '../save-error'

export const CELL = 4
/** Powder Toy's field, in cells, and the particles that it holds. */
export const FIELD = { columns: 153, rows: 96, particles: 235_008 }
/** The version that this package reads and writes. */
export const CURRENT = { major: 100, minor: 1 }

const HEADER_SIZE = 12
const LARGEST_DECLARED = 209_715_200

/** One number that sorts versions: 87.1 is `versionOf(87, 1)`. */
export const versionOf = (major: number, minor = 0) => major * 1000 + Math.min(Math.max(minor, 0), 999)

/** The size and the unpacked body, which all generations of the format store alike. */
export function unpack(file: Uint8Array) {
  if (file.length <= HEADER_SIZE + 3) throw damaged(`it ends after ${file.length} bytes`)
  const [cell, columns, rows] = file.subarray(5)
  const declared = new DataView(file.buffer, file.byteOffset).getUint32(8, true)
  if (cell !== CELL) throw damaged(`its cell size is ${cell}, not ${CELL}`)
  if (declared === 0) throw damaged('its header gives a length of 0')
  if (declared > LARGEST_DECLARED) throw tooLarge(`its header gives a length of ${declared} bytes`)
  return { columns, rows, body: decompress(file.subarray(HEADER_SIZE), declared, saveLimits.powderToyBytes) }
}

export function pack(columns: number, rows: number, body: Uint8Array) {
  const packed = compress(body)
  const file = new Uint8Array(HEADER_SIZE + packed.length)
  file.set([...new TextEncoder().encode('OPS1'), CURRENT.major, CELL, columns, rows])
  new DataView(file.buffer).setUint32(8, body.length, true)
  file.set(packed, HEADER_SIZE)
  return file
}
