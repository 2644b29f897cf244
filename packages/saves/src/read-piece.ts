import type { Simulation } from '@siltkit/elements'
import { formatOf } from './peek-save'
import type { PieceFile } from './piece-file'
import { readOps } from './powder-toy/ops/read-ops'
import { readPsv } from './powder-toy/psv/read-psv'
import { readSilt } from './silt/read-silt'
import { pieceOfSilt } from './silt/silt-piece'

/** Reads a file of any format as a piece to paste. The simulation only lends its elements. Throws a `SaveError`. */
export function readPiece({ elements }: Simulation, file: Uint8Array): PieceFile {
  const format = formatOf(file)
  if (format === 'silt') return pieceOfSilt(readSilt(file), elements)
  return format === 'OPS1' ? readOps(file, elements) : readPsv(file, format, elements)
}
