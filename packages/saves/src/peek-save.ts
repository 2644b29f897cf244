import type { SaveFormat } from './piece-file'
import { CELL } from './powder-toy/header'
import { damaged, SaveError } from './save-error'
import { readHeader } from './silt/container'

const MAGIC = Object.entries({ SILT: 'silt', OPS: 'OPS1', PSv: 'PSv', fuC: 'fuC' } as const)

export function formatOf(file: Uint8Array): SaveFormat {
  if (!ArrayBuffer.isView(file) || file.BYTES_PER_ELEMENT !== 1)
    throw new TypeError('A file must be given as a Uint8Array.')
  const start = String.fromCharCode(...file.subarray(0, 4))
  const format = MAGIC.find(([magic]) => start.startsWith(magic))?.[1]
  if (format) return format
  throw new SaveError(
    'unknownFormat',
    file.length === 0 ? 'The file is empty.' : 'The file is not a Silt or Powder Toy save.',
  )
}

/** A file's format and its size in pixels, from its header alone. Throws a `SaveError`. */
export function peekSave(file: Uint8Array): { format: SaveFormat; width: number; height: number } {
  const format = formatOf(file)
  if (format === 'silt') {
    const { width, height } = readHeader(file)
    return { format, width, height }
  }
  const [columns, rows] = file.subarray(6)
  if (rows === undefined) throw damaged(`it ends after ${file.length} bytes`)
  return { format, width: columns * CELL, height: rows * CELL }
}
