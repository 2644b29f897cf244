import { Binary } from 'bson'
import { damaged } from '../save-error'

/** A typed array is a BSON binary whose subtype is 0x80 plus its place here. The order is part of the format. */
const KINDS = [
  Uint8Array,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
  Uint8ClampedArray,
  BigUint64Array,
  BigInt64Array,
] as const
const FIRST_KIND = 0x80
/** BSON would turn `undefined` into null. */
const UNDEFINED = 0xff

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function mapItems(data: unknown, convert: (item: unknown) => unknown) {
  if (Array.isArray(data)) return Array.from(data, (item) => convert(item))
  return isObject(data) ? Object.fromEntries(Object.entries(data).map(([key, item]) => [key, convert(item)])) : data
}

export function toBinaries(data: unknown): unknown {
  if (data === undefined) return new Binary(new Uint8Array(), UNDEFINED)
  if (!ArrayBuffer.isView(data)) return mapItems(data, toBinaries)
  const kind = KINDS.findIndex(({ name }) => name === (data as Uint8Array)[Symbol.toStringTag])
  return new Binary(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), FIRST_KIND + kind)
}

export function fromBinaries(data: unknown): unknown {
  if (!(data instanceof Binary)) return mapItems(data, fromBinaries)
  if (data.sub_type === UNDEFINED) return undefined
  const Kind = KINDS[data.sub_type - FIRST_KIND]
  if (!Kind || data.length() % Kind.BYTES_PER_ELEMENT !== 0) throw damaged('it has an array of no known kind')
  return new Kind(new Uint8Array(data.value()).buffer)
}
