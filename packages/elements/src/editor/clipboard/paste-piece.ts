import { aWholeNumber, expectValue } from '../../checks'
import { isOnField } from '../../field/shape'
import { internalsOf } from '../../simulation/internals'
import type { Simulation } from '../../simulation/simulation'
import { createOmissions, type Omission } from './omissions'
import { pasteCells } from './paste-cells'
import { pasteParticles } from './paste-particles'
import type { Piece } from './piece'

/** The options of `pastePiece`. */
export interface PasteOptions {
  /** The pixel of the piece's top left corner, (0, 0) unless told. Walls and air go to the nearest whole cell. */
  x?: number
  y?: number
  /** Whether to place the air that the piece has. True unless told. */
  air?: boolean
}

/**
 * Places a piece, and returns what had to be left out. Its particles replace those at their own pixels and its walls
 * those in their own cells. Elements are found by identifier, the carried ones too.
 */
export function pastePiece(sim: Simulation, piece: Piece, { x = 0, y = 0, air = true }: PasteOptions = {}): Omission[] {
  expectValue('The x of a paste', x, aWholeNumber)
  expectValue('The y of a paste', y, aWholeNumber)
  const omissions = createOmissions()
  const offset = { x, y }
  const ids = pasteParticles(sim, piece, offset, air && piece.cells.pressure !== undefined, omissions)
  pasteCells(sim, piece, { offset, withAir: air, ids }, omissions)
  for (const sign of piece.signs) {
    const placed = { ...sign, x: sign.x + x, y: sign.y + y }
    if (!isOnField(internalsOf(sim).state.shape, placed.x, placed.y)) omissions.add('sign', 'outside')
    else if (sim.signs.add(placed) === undefined) omissions.add('sign', 'full')
  }
  return omissions.list()
}
