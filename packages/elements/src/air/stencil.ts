import type { Shape } from '../field/shape'

const CENTRE = 0.61934703
const SIDE = 0.08381951
const CORNER = 0.01134374
const WEIGHTS = [CORNER, SIDE, CORNER, SIDE, CENTRE, SIDE, CORNER, SIDE, CORNER]
const ALL_NINE = 0x1ff
/** How far upwind a cell looks, in cells for each unit of wind. */
const LOOK_BACK = 0.7

export type Stencil = ReturnType<typeof createStencil>

/** What the air step and the ambient heat step share: smoothing around a cell, and finding where its wind came from. */
export function createStencil({ columns, rows }: Shape) {
  const closed = new Uint8Array(columns * rows)
  /** For each cell, one bit for each of the nine around it that takes part in its smoothing. */
  const open = new Uint16Array(columns * rows)
  const offsets = Int32Array.from(WEIGHTS, (_, place) => (Math.floor(place / 3) - 1) * columns + (place % 3) - 1)
  /** The answers of `smooth` and `findSource`. */
  const found = { value: 0.5, vx: 0.5, vy: 0.5, sourceX: 0.5, sourceY: 0.5 }

  function surveyOpenings() {
    open.fill(0)
    for (let row = 1; row < rows - 1; row++)
      for (let cell = row * columns + 1; cell < (row + 1) * columns - 1; cell++)
        if (!closed[cell]) for (let place = 0; place < 9; place++) open[cell - offsets[place]] |= 1 << place
  }

  /** Takes the cells whose mark has reached `threshold` as closed. Returns whether any has changed. */
  function close(marks: Uint8Array, threshold: number) {
    let changes = 0
    for (let cell = 0; cell < closed.length; cell++) {
      const isClosed = marks[cell] >= threshold ? 1 : 0
      changes |= closed[cell] ^ isClosed
      closed[cell] = isClosed
    }
    if (changes) surveyOpenings()
    return changes !== 0
  }

  const blur = (grid: Float32Array, cell: number) =>
    CENTRE * grid[cell] +
    SIDE * (grid[cell - 1] + grid[cell + 1] + grid[cell - columns] + grid[cell + columns]) +
    CORNER * (grid[cell - columns - 1] + grid[cell - columns + 1] + grid[cell + columns - 1] + grid[cell + columns + 1])

  function smoothBesideWalls(cell: number, values: Float32Array, vx: Float32Array, vy: Float32Array) {
    found.value = found.vx = found.vy = 0
    for (let place = 0; place < 9; place++) {
      const giver = open[cell] & (1 << place) ? cell + offsets[place] : cell
      found.value += WEIGHTS[place] * values[giver]
      found.vx += WEIGHTS[place] * vx[giver]
      found.vy += WEIGHTS[place] * vy[giver]
    }
  }

  function smooth(cell: number, values: Float32Array, vx: Float32Array, vy: Float32Array) {
    if (open[cell] !== ALL_NINE) return smoothBesideWalls(cell, values, vx, vy)
    found.value = blur(values, cell)
    found.vx = blur(vx, cell)
    found.vy = blur(vy, cell)
  }

  /** Fast wind must not reach through a wall. */
  function stopSourceAtWalls(column: number, row: number) {
    if (!(found.sourceX >= 2 && found.sourceX < columns - 2 && found.sourceY >= 2 && found.sourceY < rows - 2)) return
    const speed = Math.max(Math.abs(found.vx), Math.abs(found.vy))
    const strideX = -found.vx / speed
    const strideY = -found.vy / speed
    for (let step = 1; step <= LOOK_BACK * speed; step++) {
      if (!closed[((row + step * strideY + 0.5) | 0) * columns + ((column + step * strideX + 0.5) | 0)]) continue
      found.sourceX = column + (step - 1) * strideX
      found.sourceY = row + (step - 1) * strideY
      return
    }
  }

  /** Goes by the wind that `smooth` has just found. */
  function findSource(column: number, row: number) {
    const backX = LOOK_BACK * found.vx
    const backY = LOOK_BACK * found.vy
    found.sourceX = column - backX
    found.sourceY = row - backY
    if (Math.abs(backX) > 1 || Math.abs(backY) > 1) stopSourceAtWalls(column, row)
  }

  surveyOpenings()
  return { closed, found, close, surveyOpenings, smooth, findSource }
}

/** The share of a cell's new value that the wind brings. */
export const CARRIED = 0.3
