import { damaged } from '../save-error'

export type ByteReader = ReturnType<typeof createByteReader>

/** Reads unsigned numbers one after another. `what` names the data in the error for running out. */
export function createByteReader(bytes: Uint8Array, what: string) {
  let at = 0

  /** Returns where the skipped bytes start. */
  function skip(count: number) {
    if (count < 0 || at + count > bytes.length) throw damaged(`${what} ends early`)
    at += count
    return at - count
  }

  const byte = () => bytes[skip(1)]

  return {
    byte,
    skip,
    little16: () => byte() | (byte() << 8),
    big16: () => (byte() << 8) | byte(),
    big24: () => (byte() << 16) | (byte() << 8) | byte(),
    take: (count: number) => bytes.subarray(skip(count), at),
    position: () => at,
    remaining: () => bytes.length - at,
  }
}
