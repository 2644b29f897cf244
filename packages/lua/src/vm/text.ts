const encoder = new TextEncoder()
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
const SHORT = 24
const CHUNK = 8192

/** Text as the UTF-8 bytes of a Lua string. */
export const toBytes = (text: string) => encoder.encode(text)

/** One character for each byte. */
export function fromLatin1(bytes: Uint8Array) {
  let text = ''
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK))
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
