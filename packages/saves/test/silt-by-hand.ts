// Opens and closes Silt's container as docs/file-formats.md describes it.
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { deserialize, serialize } from 'bson'
import { little } from './by-hand'

export const bodyOfSilt = (file) => inflateRawSync(file.subarray(28))

export function siltOf(body, { version = 1, width = 64, height = 48, length = body.length } = {}) {
  const numbers = (...values) => Buffer.from(values.flatMap((value) => little(value, 4)))
  const packed = deflateRawSync(body)
  const checked = Buffer.concat([numbers(width, height, length, packed.length), packed])
  const checksum = checked.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5)
  return Buffer.concat([Buffer.from('SILT'), numbers(version, checksum), checked])
}

/** A sound file whose snapshot has been changed. */
export function editSilt(file, edit) {
  const document = deserialize(bodyOfSilt(file))
  edit(document.snapshot)
  return siltOf(serialize(document))
}
