import { calculateObjectSize, type Document, deserialize, serialize, setInternalBufferSize } from 'bson'
import { saveLimits } from '../limits'
import { damaged, messageOf, tooLarge } from '../save-error'
import { createByteReader } from './byte-reader'

const [STRING, OBJECT, ARRAY, BINARY] = [0x02, 0x03, 0x04, 0x05]
/** The sizes of a double, a boolean, null, an int32 and an int64. */
const FIXED_SIZES: Readonly<Record<number, number>> = { 1: 8, 8: 1, 10: 0, 16: 4, 18: 8 }

/** Holds a document to the limits before the library builds it. Finds the type bytes of the documents at `keys`. */
function survey(bytes: Uint8Array, keys: readonly string[]) {
  const reader = createByteReader(bytes, 'its BSON')
  const size = () => reader.little16() | (reader.little16() << 16)
  const decoder = new TextDecoder()
  const places: number[] = []
  let entries = 0

  function skipDocument(depth: number) {
    if (depth >= saveLimits.depth) throw tooLarge(`its BSON nests ${saveLimits.depth} levels deep`)
    const end = reader.position() + size()
    for (let type = reader.byte(); type !== 0; type = reader.byte()) {
      if (++entries >= saveLimits.entries) throw tooLarge(`its BSON has ${saveLimits.entries} values or more`)
      const start = reader.position()
      const name = reader.take(bytes.indexOf(0, start) - start)
      reader.skip(1)
      if (type === OBJECT || type === ARRAY) {
        if (keys.includes(decoder.decode(name))) places.push(start - 1)
        skipDocument(depth + 1)
      } else if (type === STRING || type === BINARY) reader.skip(size() + Number(type === BINARY))
      else if (type in FIXED_SIZES) reader.skip(FIXED_SIZES[type])
      else throw damaged(`its BSON has a value of the unknown type ${type}`)
    }
    if (reader.position() !== end) throw damaged('a size in its BSON is wrong')
  }

  skipDocument(0)
  return places
}

interface ReadOptions {
  /** Numbers come as `Int32`, `Double` and `Long`. */
  wrapNumbers?: boolean
  /** The arrays whose keys matter, and which are therefore read as objects. */
  keyedArrays?: readonly string[]
}

export function readBson(bytes: Uint8Array, { wrapNumbers, keyedArrays = [] }: ReadOptions = {}): Document {
  for (const place of survey(bytes, keyedArrays)) bytes[place] = OBJECT
  try {
    const numbers = wrapNumbers ? { promoteValues: false } : { useBigInt64: true }
    return deserialize(bytes, { ...numbers, allowObjectSmallerThanBufferSize: true, validation: { utf8: false } })
  } catch (error) {
    throw damaged(`its BSON is malformed (${messageOf(error)})`)
  }
}

/** An object in which every item has the same key. The library asks a `Map` for its entries, and lets them repeat. */
export const allKeyed = (key: string, items: readonly unknown[]) =>
  Object.assign(new Map(), { entries: () => items.map((item) => [key, item]).values() })

/** `keyedArrays` names the objects that are to be marked as arrays. */
export function writeBson(document: Document, keyedArrays: readonly string[] = []): Uint8Array {
  setInternalBufferSize(calculateObjectSize(document))
  const bytes = serialize(document)
  for (const place of survey(bytes, keyedArrays)) bytes[place] = ARRAY
  return bytes
}
