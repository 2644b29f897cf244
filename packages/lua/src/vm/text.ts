const encoder = new TextEncoder()
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
const SHORT = 24
const CHUNK = 8192

/** Text as the UTF-8 bytes of a Lua string. */
export const toBytes = (text: string) => encoder.encode(text)

/** One character for each byte. */
export function fromLatin1(bytes: Uint8Array) {
  let text = ''
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK))
  return text
}

/** The bytes of a Lua string as text: UTF-8, or Latin-1 if they are not that. */
export function toText(bytes: Uint8Array) {
  if (bytes.length <= SHORT && bytes.every((byte) => byte < 128)) return fromLatin1(bytes)
  try {
    return strictDecoder.decode(bytes)
  } catch {
    return fromLatin1(bytes)
  }
}

/** One byte for each character. */
export function toLatin1(text: string) {
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
  return bytes
}

export function joinBytes(pieces: readonly Uint8Array[]) {
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0))
  let at = 0
  for (const piece of pieces) {
    bytes.set(piece, at)
    at += piece.length
  }
  return bytes
}
