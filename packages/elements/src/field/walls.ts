import { aNumber, aWholeNumberIn, check, expectValue } from '../checks'
import type { State } from '../simulation/state'
import type { Vector } from './vector'
import { Wall } from './wall'
import type { WallGrid } from './wall-grid'
import { createPulse } from './wall-pulse'

/** The walls, by the column and row of a cell of 4 × 4 pixels. Off the field there are none, and none can be set. */
export interface Walls {
  get(column: number, row: number): Wall
  /** What is inside a new wall, and may not be there, dies in the next step. */
  set(column: number, row: number, wall: Wall): void
  /** From 0 to 16. A pulse sets it, and it falls by 1 in each frame. */
  chargeOf(column: number, row: number): number
  /** From 0 to 255. Only a wall that conducts keeps it. */
  setCharge(column: number, row: number, charge: number): void
  /** Charges a conducting wall and all that is joined to it, as a spark does, if it is ready for that. */
  pulse(column: number, row: number): void
  /** The wind that a fan there adds in each frame. */
  fanOf(column: number, row: number): Vector
  setFan(column: number, row: number, wind: Vector): void
}

const KINDS: readonly unknown[] = Object.values(Wall)
const aWall = check('one of the values of Wall', (value) => KINDS.includes(value))

export function createWalls(state: State, grid: WallGrid): Walls {
  const { walls } = state
  const { columns, rows } = state.shape
  const pulse = createPulse(state)

  function cellAt(column: number, row: number) {
    const isOnGrid = column >= 0 && row >= 0 && column < columns && row < rows
    return isOnGrid ? (row | 0) * columns + (column | 0) : -1
  }

  return {
    get: (column, row) => (walls.kind[cellAt(column, row)] ?? Wall.none) as Wall,
    set(column, row, wall) {
      expectValue('A wall', wall, aWall)
      if (cellAt(column, row) >= 0) grid.set(Math.floor(column), Math.floor(row), wall)
    },
    chargeOf: (column, row) => walls.charge[cellAt(column, row)] ?? 0,
    setCharge(column, row, charge) {
      expectValue('A charge', charge, aWholeNumberIn(0, 255))
      if (cellAt(column, row) >= 0) grid.setCharge(cellAt(column, row), charge)
    },
    pulse(column, row) {
      if (cellAt(column, row) >= 0) pulse(Math.floor(column), Math.floor(row))
    },
    fanOf: (column, row) => ({ x: walls.fanX[cellAt(column, row)] ?? 0, y: walls.fanY[cellAt(column, row)] ?? 0 }),
    setFan(column, row, { x, y }) {
      expectValue("A fan's x", x, aNumber)
      expectValue("A fan's y", y, aNumber)
      const cell = cellAt(column, row)
      if (cell < 0) return
      walls.fanX[cell] = x
      walls.fanY[cell] = y
      walls.version++
    },
  }
}
