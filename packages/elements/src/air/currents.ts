import { Wall } from '../field/wall'
import { clampAir } from '../limits'
import type { State } from '../simulation/state'
import { CARRIED, type Stencil } from './stencil'

/** One whole state of the air. */
export interface AirGrids {
  readonly pressure: Float32Array
  readonly vx: Float32Array
  readonly vy: Float32Array
}

/** The second half of the air step, into `next`: smoothing, wind that carries itself along, eddies and fans. */
export function createCurrents({ shape, settings, air, walls }: State, stencil: Stencil, next: AirGrids) {
  const { columns, rows } = shape
  const { pressure, vx, vy, blocked } = air
  const { found, smooth, findSource } = stencil
  const curl = new Float32Array(columns * rows)

  function measureCurl() {
    for (let row = 2; row < rows - 2; row++)
      for (let cell = row * columns + 2; cell < (row + 1) * columns - 2; cell++) {
        const across = blocked[cell - 1] | blocked[cell] | blocked[cell + 1] ? 0 : vy[cell + 1] - vy[cell - 1]
        const above = cell - columns
        const below = cell + columns
        const down = blocked[above] | blocked[cell] | blocked[below] ? 0 : vx[below] - vx[above]
        curl[cell] = (across - down) / 2
      }
  }

  function carryWind() {
    const { sourceX, sourceY } = found
    if (!(sourceX >= 2 && sourceX < columns - 3 && sourceY >= 2 && sourceY < rows - 3)) return
    const right = sourceX - (sourceX | 0)
    const down = sourceY - (sourceY | 0)
    const top = (sourceY | 0) * columns + (sourceX | 0)
    const low = top + columns
    const topX = vx[top] + right * (vx[top + 1] - vx[top])
    const lowX = vx[low] + right * (vx[low + 1] - vx[low])
    const topY = vy[top] + right * (vy[top + 1] - vy[top])
    const lowY = vy[low] + right * (vy[low + 1] - vy[low])
    found.vx += CARRIED * (topX + down * (lowX - topX) - found.vx)
    found.vy += CARRIED * (topY + down * (lowY - topY) - found.vy)
  }

  /** Gives back to an eddy some of what smoothing takes from it. */
  function keepEddy(cell: number) {
    const towardX = (Math.abs(curl[cell + 1]) - Math.abs(curl[cell - 1])) / 2
    const towardY = (Math.abs(curl[cell + columns]) - Math.abs(curl[cell - columns])) / 2
    const strength =
      (0.2 * settings.vorticity * curl[cell]) / (Math.sqrt(towardX * towardX + towardY * towardY) + 0.001)
    found.vx += strength * towardY
    found.vy -= strength * towardX
  }

  function flowRow(row: number) {
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      smooth(cell, pressure, vx, vy)
      if (!blocked[cell]) {
        findSource(column, row)
        carryWind()
      }
      // Only cells well inside the grid have a curl.
      if (curl[cell] !== 0) keepEddy(cell)
      if (walls.kind[cell] === Wall.fan) {
        found.vx += walls.fanX[cell]
        found.vy += walls.fanY[cell]
      }
      next.pressure[cell] = clampAir(found.value)
      next.vx[cell] = clampAir(found.vx)
      next.vy[cell] = clampAir(found.vy)
    }
  }

  function isDead(row: number) {
    for (let cell = row * columns; cell < (row + 1) * columns; cell++)
      if (pressure[cell] !== 0 || vx[cell] !== 0 || vy[cell] !== 0 || walls.kind[cell] === Wall.fan) return false
    return true
  }

  function zeroRow(row: number) {
    next.pressure.fill(0, row * columns, (row + 1) * columns)
    next.vx.fill(0, row * columns, (row + 1) * columns)
    next.vy.fill(0, row * columns, (row + 1) * columns)
  }

  return () => {
    measureCurl()
    // Outside a sealed vessel the air is exactly 0, and a row between two such rows stays so.
    let deadInARow = isDead(0) ? 2 : 0
    for (let row = 0; row < rows; row++) {
      deadInARow = row + 1 === rows || isDead(row + 1) ? deadInARow + 1 : 0
      if (deadInARow >= 3) zeroRow(row)
      else flowRow(row)
    }
  }
}
