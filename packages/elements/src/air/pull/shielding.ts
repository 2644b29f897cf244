import type { Shape } from '../../field/shape'
import { Wall } from '../../field/wall'

/** Writes 1 for each cell that cannot be reached from the edge without entering a gravity wall, and 0 for the rest. */
export function findShieldedCells({ columns, rows }: Shape, walls: Uint8Array, shielded: Uint8Array) {
  const hasWalls = walls.includes(Wall.gravity)
  shielded.fill(Number(hasWalls))
  if (!hasWalls) return
  const reached: number[] = []

  function reach(column: number, row: number) {
    const cell = row * columns + column
    if (column < 0 || row < 0 || column >= columns || row >= rows) return
    if (!shielded[cell] || walls[cell] === Wall.gravity) return
    shielded[cell] = 0
    reached.push(cell)
  }

  for (let column = 0; column < columns; column++) for (const row of [0, rows - 1]) reach(column, row)
  for (let row = 0; row < rows; row++) for (const column of [0, columns - 1]) reach(column, row)
  for (const cell of reached)
    for (let way = -1; way <= 1; way += 2) {
      reach((cell % columns) + way, Math.floor(cell / columns))
      reach(cell % columns, Math.floor(cell / columns) + way)
    }
}
