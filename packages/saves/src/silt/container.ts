import { deflate, inflate } from '../codecs/deflate'
import { saveLimits } from '../limits'
import { damaged, newerVersion, tooLarge } from '../save-error'

const SILT_VERSION = 1

/** Where the header's numbers are. Each has four bytes, lowest first. */
const AT = { version: 4, checksum: 8, width: 12, height: 16, length: 20, packedLength: 24, body: 28 }
const SIDES = { least: 16, most: 4096 }

/** FNV-1a. */
function checksumOf(file: Uint8Array) {
  let sum = 0x811c9dc5
  for (let at = AT.width; at < file.length; at++) sum = Math.imul(sum ^ file[at], 0x01000193)
  return sum >>> 0
}

function expectWithinLimit(length: number) {
  if (length > saveLimits.siltBytes)
    throw tooLarge(`it unpacks to ${length} bytes, and the limit is ${saveLimits.siltBytes}`)
}

export function readHeader(file: Uint8Array) {
  if (file.length < AT.body) throw damaged(`it ends after ${file.length} bytes`)
  const number = (at: number) => new DataView(file.buffer, file.byteOffset).getUint32(at, true)
  const [version, width, height] = [AT.version, AT.width, AT.height].map(number)
  if (version > SILT_VERSION)
    throw newerVersion(`its format is number ${version}, and this Silt reads up to ${SILT_VERSION}`)
  if (version === 0) throw damaged('its version is 0')
  const size = AT.body + number(AT.packedLength)
  if (file.length < size) throw damaged(`it is cut short, at ${file.length} of ${size} bytes`)
  if (number(AT.checksum) !== checksumOf(file.subarray(0, size))) throw damaged('its checksum is wrong')
  if (Math.max(width, height) > SIDES.most)
    throw tooLarge(`its field is ${width} × ${height}, and ${SIDES.most} is the longest side`)
  if (Math.min(width, height) < SIDES.least) throw damaged(`its field is ${width} × ${height}`)
  expectWithinLimit(number(AT.length))
  return { version, width, height, unpack: () => inflate(file.subarray(AT.body, size), number(AT.length)) }
}

export function pack(width: number, height: number, body: Uint8Array) {
  expectWithinLimit(body.length)
  const packed = deflate(body)
  const file = new Uint8Array(AT.body + packed.length)
  const put = (at: number, value: number) => new DataView(file.buffer).setUint32(at, value, true)
  file.set(new TextEncoder().encode('SILT'))
  put(AT.version, SILT_VERSION)
  put(AT.width, width)
  put(AT.height, height)
  put(AT.length, body.length)
  put(AT.packedLength, packed.length)
  file.set(packed, AT.body)
  put(AT.checksum, checksumOf(file))
  return file
}
