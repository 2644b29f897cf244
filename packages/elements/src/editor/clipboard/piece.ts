import type { Sign } from '../../field/signs'
import { createFields, type ParticleFields } from '../../particles/fields'

/** The particles of a piece, by their place in it. `x` and `y` are whole pixels, and a `type` of 0 is a gap. */
export interface PieceParticles extends ParticleFields {
  /** What the element's `onCopy` gave. */
  readonly note: Int32Array
}

/** The grids of a piece, each with one value for a cell of 4 × 4 pixels, at `row * columns + column`. */
export interface PieceCells {
  wall: Uint8Array
  fanX: Float32Array
  fanY: Float32Array
  pressure?: Float32Array
  vx?: Float32Array
  vy?: Float32Array
  temperature?: Float32Array
  /** Where air and ambient heat could not pass. Without these, a paste guesses. */
  blocked?: Uint8Array
  heatBlocked?: Uint8Array
  /** Newtonian gravity. */
  mass?: Float32Array
  forceX?: Float32Array
  forceY?: Float32Array
}

/** A part of a field, as plain data that belongs to no simulation. Positions count from its top left corner. */
export interface Piece {
  /** Its size in cells of 4 × 4 pixels. */
  readonly columns: number
  readonly rows: number
  readonly particles: PieceParticles
  /** The identifier of each element number that its particles have or carry. */
  readonly palette: Record<number, string>
  readonly cells: PieceCells
  readonly signs: Sign[]
}

/** A blank piece with places for this many particles. */
export function createPiece(columns: number, rows: number, places = 0): Piece {
  const cells = columns * rows
  return {
    columns,
    rows,
    particles: { ...createFields(places), note: new Int32Array(places) },
    palette: {},
    cells: { wall: new Uint8Array(cells), fanX: new Float32Array(cells), fanY: new Float32Array(cells) },
    signs: [],
  }
}
