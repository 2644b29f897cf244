import { calculateObjectSize, type Document, deserialize, serialize, setInternalBufferSize } from 'bson'
import { saveLimits } from '../limits'
import { damaged, messageOf, tooLarge } from '../save-error'
import { createByteReader } from './byte-reader'

const [STRING, OBJECT, ARRAY, BINARY] = [0x02, 0x03, 0x04, 0x05]
/** The sizes of a double, a boolean, null, an int32 and an int64. */
const FIXED_SIZES: Readonly<Record<number, number>> = { 1: 8, 8: 1, 10: 0, 16: 4, 18: 8 }

/** Holds a document to the limits before the library builds it. Returns the place of the type of the top-level `key`. */
function survey(bytes: Uint8Array, key?: string) {
  const reader = createByteReader(bytes, 'its BSON')
  const size = () => reader.little16() | (reader.little16() << 16)
  const decoder = new TextDecoder()
  let entries = 0
  let place: number | undefined

  function skipDocument(depth: number) {
    if (depth >= saveLimits.depth) throw tooLarge(`its BSON nests ${saveLimits.depth} levels deep`)
    const end = reader.position() + size()
    for (let type = reader.byte(); type !== 0; type = reader.byte()) {
      if (++entries >= saveLimits.entries) throw tooLarge(`its BSON has ${saveLimits.entries} values or more`)
      const start = reader.position()
      const name = reader.take(bytes.indexOf(0, start) - start)
      reader.skip(1)
      if (type === OBJECT || type === ARRAY) {
        if (depth === 0 && decoder.decode(name) === key) place = start - 1
        skipDocument(depth + 1)
      } else if (type === STRING || type === BINARY) reader.skip(size() + Number(type === BINARY))
      else if (type in FIXED_SIZES) reader.skip(FIXED_SIZES[type])
      else throw damaged(`its BSON has a value of the unknown type ${type}`)
    }
    if (reader.position() !== end) throw damaged('a size in its BSON is wrong')
  }

  skipDocument(0)
  return place
}

/**
 * With `wrapNumbers`, numbers come as `Int32`, `Double` and `Long`. `keyedArray` names a top-level array whose keys
 * matter, and which is therefore read as an object.
 */
export function readBson(bytes: Uint8Array, options: { wrapNumbers?: boolean; keyedArray?: string } = {}): Document {
  const place = survey(bytes, options.keyedArray)
  if (place !== undefined) bytes[place] = OBJECT
  try {
    const promoteValues = !options.wrapNumbers
    return deserialize(bytes, { promoteValues, allowObjectSmallerThanBufferSize: true, validation: { utf8: false } })
  } catch (error) {
    throw damaged(`its BSON is malformed (${messageOf(error)})`)
  }
}

/** `keyedArray` names a top-level object that is to be marked as an array. */
export function writeBson(document: Document, keyedArray?: string): Uint8Array {
  setInternalBufferSize(calculateObjectSize(document))
  const bytes = serialize(document)
  const place = survey(bytes, keyedArray)
  if (place !== undefined) bytes[place] = ARRAY
  return bytes
}
