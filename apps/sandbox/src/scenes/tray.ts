import { type Simulation, Wall } from '@siltkit/elements'

/** A floor and two sides, hidden in the rim. They keep what is poured, while smoke and blasts still get out. */
export function buildTray({ walls, air: { columns, rows } }: Simulation) {
  for (let column = 0; column < columns; column++) walls.set(column, rows - 1, Wall.airOnly)
  for (let row = 0; row < rows; row++) for (const column of [0, columns - 1]) walls.set(column, row, Wall.airOnly)
}
