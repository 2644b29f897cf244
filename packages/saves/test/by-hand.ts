// Makes Powder Toy files byte by byte, with none of the package's writer.
import { bzip2 } from '@siltkit/saves'

export const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex')
export const little = (value, size) => Array.from({ length: size }, (_, at) => (value >> (8 * at)) & 255)
export const big = (value, size) => little(value, size).reverse()
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))

/** A BSON value of this type byte. */
export const raw = (type, bytes) => () => [type, bytes]
export const double = (value) => raw(1, new Uint8Array(Float64Array.of(value).buffer))
/** An array whose items have keys of their own. */
export const keyed = (entries) => raw(4, bsonOf(entries))

function typed(value) {
  if (typeof value === 'function') return value()
  if (typeof value === 'boolean') return [8, [Number(value)]]
  if (typeof value === 'number') return [16, little(value, 4)]
  if (typeof value === 'string') return [2, join(little(Buffer.byteLength(value) + 1, 4), value, [0])]
  if (value instanceof Uint8Array) return [5, join(little(value.length, 4), [0x80], value)]
  return [3, bsonOf(Object.entries(value))]
}

export function bsonOf(entries) {
  const items = entries.map(([key, value]) => {
    const [type, bytes] = typed(value)
    return join([type], key, [0], bytes)
  })
  const content = Buffer.concat(items)
  return join(little(content.length + 5, 4), content, [0])
}

export const fileOf = (body, { magic = 'OPS1', major = 100, cell = 4, columns = 1, rows = 1, length } = {}) =>
  join(magic, [major, cell, columns, rows], little(length ?? body.length, 4), bzip2.compress(body))

export const ops = (keys, header = {}) => fileOf(bsonOf(Object.entries(keys)), header)

export const paletteOf = (numbers) =>
  keyed(Object.entries(numbers).map(([name, number]) => [name.includes('_PT_') ? name : `DEFAULT_PT_${name}`, number]))

export const signsOf = (...signs) => keyed(signs.map((sign) => ['sign', sign]))

/** A record with each field at its widest. */
const recordOf = ({ type, temp = 295, life = 0, ctype = 0, tmp = 0, tmp2 = 0, tmp3 = 0, dcolour = 0 }) => [
  type & 255,
  ...little(0x7e7f, 2),
  type >> 8,
  ...little(temp, 2),
  ...little(life, 2),
  ...little(tmp, 2),
  ...big(tmp >> 16, 2),
  ctype & 255,
  ...big(ctype >> 8, 3),
  ...big(dcolour, 4),
  ...little(tmp2, 2),
  ...little(tmp3, 2),
  ...little(0, 2),
]

/** The keys for particles that fill a save of this many cells in reading order, one to a pixel. */
export const particlesOf = (particles, cells = 1) => ({
  parts: Uint8Array.from(particles.flatMap(recordOf)),
  partsPos: Uint8Array.from({ length: cells * 48 }, (_, at) => Number(at % 3 === 2 && at < 3 * particles.length)),
})

/** An old file from its sections, which are lists of bytes. */
export const psv = (sections, { magic = 'PSv', flags = 0, ...header }) =>
  fileOf(join(...sections), { magic: join(magic, [flags]), ...header })

/** The section of types for a save of this many cells. */
export const typesOf = (types, cells = 1) => Array.from({ length: cells * 16 }, (_, at) => types[at] ?? 0)
