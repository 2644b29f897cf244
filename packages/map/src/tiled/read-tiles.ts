import { decompress } from './decompress'
import { type Fields, show } from './fields'

const OTHER_FORMAT = 'In Map Properties, set Tile Layer Format to CSV, or to Base64 with zlib or gzip.'

function fromList(list: unknown[], count: number) {
  if (list.length !== count) throw new Error(`it has ${list.length} tiles, and the map needs ${count}`)
  const wrong = list.findIndex((tile) => typeof tile !== 'number' || tile !== tile >>> 0)
  if (wrong >= 0) throw new Error(`entry ${wrong} is ${show(list[wrong])}, which is no tile number`)
  return Uint32Array.from(list as number[])
}

function decodeBase64(text: string) {
  let binary: string
  try {
    binary = atob(text)
  } catch {
    throw new Error('it is not base64')
  }
  const bytes = new Uint8Array(binary.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at)
  return bytes
}

function fromBytes(bytes: Uint8Array, count: number) {
  if (bytes.length !== 4 * count) throw new Error(`it has ${bytes.length} bytes, and its tiles need ${4 * count}`)
  const view = new DataView(bytes.buffer)
  return new Uint32Array(count).map((_, at) => view.getUint32(4 * at, true))
}

/** The `count` tile numbers of a layer, in any of its encodings. */
export function readTiles(layer: Fields, count: number): Uint32Array {
  const encoding = layer.text('encoding', 'csv')
  const compression = layer.text('compression', '')
  if (encoding !== 'csv' && encoding !== 'base64') layer.unsupported(`has the encoding "${encoding}"`, OTHER_FORMAT)
  if (compression !== '' && compression !== 'zlib' && compression !== 'gzip') {
    layer.unsupported(`is compressed with ${compression}`, OTHER_FORMAT)
  }
  const data = encoding === 'csv' ? layer.list('data') : layer.text('data')
  try {
    if (typeof data !== 'string') return fromList(data, count)
    const bytes = decodeBase64(data)
    return fromBytes(compression ? decompress(bytes, compression, 4 * count) : bytes, count)
  } catch (cause) {
    layer.fail(`is damaged: ${(cause as Error).message}.`, cause)
  }
}
