import type { Simulation } from '@siltkit/elements'
import { copyPiece } from '@siltkit/elements/editor'
import type { WrittenFile } from './piece-file'
import { writePiece } from './powder-toy/ops/write-ops'
import { writeSnapshot } from './silt/write-silt'

/** The whole field as a file. 'silt' is exact, and 'OPS1' is what Powder Toy opens as a `.cps` or `.stm`. */
export function writeSave(sim: Simulation, format: 'silt' | 'OPS1' = 'silt'): WrittenFile {
  if (format === 'silt') return { bytes: writeSnapshot(sim.snapshot(), sim), leftOut: [] }
  if (format === 'OPS1') return writePiece(copyPiece(sim), { settings: sim.settings, paused: sim.paused })
  throw new TypeError(`The format must be 'silt' or 'OPS1', not ${JSON.stringify(format)}.`)
}
