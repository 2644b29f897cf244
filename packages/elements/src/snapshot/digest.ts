const START = 0x811c9dc5

function mix(hash: number, word: number) {
  const product = Math.imul(hash ^ word, 0x9e3779b1)
  return product ^ (product >>> 15)
}

function mixText(start: number, text: string) {
  let hash = mix(start, text.length)
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at))
  return hash
}

function mixBytes(start: number, { buffer, byteOffset, byteLength }: ArrayBufferView) {
  const isWhole = (byteOffset | byteLength) % 4 === 0
  const words = isWhole
    ? new Int32Array(buffer, byteOffset, byteLength / 4)
    : new Uint8Array(buffer, byteOffset, byteLength)
  let hash = mix(start, byteLength)
  for (let at = 0; at < words.length; at++) hash = mix(hash, words[at])
  return hash
}

function mixValue(hash: number, value: unknown): number {
  if (typeof value === 'function') return mixText(hash, 'function')
  if (typeof value !== 'object' || value === null) return mixText(hash, String(value))
  if (ArrayBuffer.isView(value)) return mixBytes(hash, value)
  const items = Array.isArray(value) ? value : Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
  return items.reduce<number>(mixValue, mix(hash, items.length))
}

/** An unsigned 32-bit hash of plain data. The order of keys does not count, and all functions are alike. */
export const digest = (value: unknown) => mixValue(START, value) >>> 0
