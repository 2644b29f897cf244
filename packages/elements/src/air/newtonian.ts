import type { Shape } from '../field/shape'
import { Wall } from '../field/wall'
import type { State } from '../simulation/state'

const GRAVITATIONAL_CONSTANT = 0.6673

export function createNewtonianState({ columns, rows }: Shape) {
  const grid = () => new Float32Array(columns * rows)
  return {
    mass: grid(),
    /** The masses of the frame before, whose pull comes into force in the next. */
    pending: grid(),
    /** The masses whose pull is in force. */
    felt: grid(),
    forceX: grid(),
    forceY: grid(),
  }
}

/** The pull of masses on each other cell. It is felt two frames after a mass is written. */
export function createNewtonian({ shape: { columns, rows }, walls, newtonian }: State) {
  const { mass, pending, felt, forceX, forceY } = newtonian
  /** 1 where a cell can be reached from the edge without crossing a gravity wall. */
  const exposed = new Uint8Array(columns * rows)
  let wallVersion = -1

  function findExposedCells() {
    const reached: number[] = []
    const reach = (column: number, row: number) => {
      const cell = row * columns + column
      if (column < 0 || row < 0 || column >= columns || row >= rows) return
      if (exposed[cell] || walls.kind[cell] === Wall.gravity) return
      exposed[cell] = 1
      reached.push(cell)
    }
    exposed.fill(0)
    for (let column = 0; column < columns; column++) for (const row of [0, rows - 1]) reach(column, row)
    for (let row = 0; row < rows; row++) for (const column of [0, columns - 1]) reach(column, row)
    for (const cell of reached)
      for (const way of [-1, 1]) {
        reach((cell % columns) + way, Math.floor(cell / columns))
        reach(cell % columns, Math.floor(cell / columns) + way)
      }
  }

  function addPullOf(source: number) {
    const strength = GRAVITATIONAL_CONSTANT * felt[source]
    for (let row = 0, cell = 0; row < rows; row++) {
      const dy = Math.floor(source / columns) - row
      for (let dx = source % columns; cell < (row + 1) * columns; dx--, cell++) {
        if (cell === source || !exposed[cell]) continue
        const squared = dx * dx + dy * dy
        const pull = strength / (squared * Math.sqrt(squared))
        forceX[cell] += pull * dx
        forceY[cell] += pull * dy
      }
    }
  }

  function solve() {
    if (wallVersion !== walls.version) findExposedCells()
    wallVersion = walls.version
    felt.set(pending)
    forceX.fill(0)
    forceY.fill(0)
    for (let cell = 0; cell < felt.length; cell++) if (felt[cell] !== 0 && exposed[cell]) addPullOf(cell)
  }

  return {
    /** Returns whether the pull has changed. */
    exchange() {
      const isStale = wallVersion !== walls.version || pending.some((value, cell) => value !== felt[cell])
      if (isStale) solve()
      for (let cell = 0; cell < mass.length; cell++) pending[cell] = Number.isFinite(mass[cell]) ? mass[cell] : 0
      return isStale
    },
    isCurrent: () => wallVersion === walls.version,
    /** For when the walls and the grids have been overwritten. */
    resume(isCurrent: boolean) {
      if (isCurrent) findExposedCells()
      wallVersion = isCurrent ? walls.version : -1
    },
    clear() {
      for (const grid of Object.values(newtonian)) grid.fill(0)
    },
  }
}
