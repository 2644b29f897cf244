import { deflateSync, Inflate } from 'fflate'
import { damaged, messageOf, SaveError } from '../save-error'

/** No deflate stream grows by more than this. */
const HIGHEST_RATIO = 1032
const CHUNK = 16_384

export const deflate = (bytes: Uint8Array) => deflateSync(bytes, { level: 2 })

/** Unpacks a little at a time, and stops as soon as there is more than `length`. */
export function inflate(packed: Uint8Array, length: number) {
  const wrongLength = () => damaged(`it does not unpack to the ${length} bytes that its header gives`)
  if (length > packed.length * HIGHEST_RATIO) throw wrongLength()
  const bytes = new Uint8Array(length)
  let filled = 0
  const stream = new Inflate((part) => {
    if (filled + part.length > length) throw wrongLength()
    bytes.set(part, filled)
    filled += part.length
  })
  try {
    for (let at = 0; at < packed.length; at += CHUNK)
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length)
  } catch (error) {
    throw error instanceof SaveError ? error : damaged(`its compressed data is broken (${messageOf(error)})`)
  }
  if (filled < length) throw wrongLength()
  return bytes
}
