import { Gunzip, Unzlib } from 'fflate'

// Deflate packs about 1,000 bytes into one at best, so a slice cannot overshoot the size by more than 4 MB.
const SLICE = 4096

function adler32(bytes: Uint8Array) {
  let low = 1
  let high = 0
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % 65521
    high = (high + low) % 65521
  }
  return (high << 16) | low
}

function crc32(bytes: Uint8Array) {
  const table = Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0)
    return entry
  })
  let crc = -1
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8)
  return ~crc
}

/** Unpacks exactly `size` bytes, and stops as soon as there are more. */
export function decompress(packed: Uint8Array, format: 'zlib' | 'gzip', size: number): Uint8Array {
  const bytes = new Uint8Array(size)
  let length = 0
  const stream = new (format === 'zlib' ? Unzlib : Gunzip)((chunk: Uint8Array) => {
    if (length + chunk.length > size) throw new Error(`it unpacks to more than the ${size} bytes of its tiles`)
    bytes.set(chunk, length)
    length += chunk.length
  })
  // The stream copies whatever it cannot use yet, so an endless header or tail would take quadratic time.
  let idleSlices = 0
  for (let at = 0; at < packed.length; at += SLICE) {
    const before = length
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length)
    idleSlices = length === before ? idleSlices + 1 : 0
    if (idleSlices > 32) throw new Error('it has a long stretch with no tiles in it')
  }
  if (length < size) throw new Error(`it unpacks to ${length} bytes, and its tiles need ${size}`)

  // fflate skips the checksums, without which a changed byte would pass for other tiles.
  const trailer = new DataView(packed.slice(-8).buffer)
  const intact = format === 'zlib' ? trailer.getInt32(4) === adler32(bytes) : trailer.getInt32(0, true) === crc32(bytes)
  if (!intact) throw new Error('its checksum is wrong')
  return bytes
}
