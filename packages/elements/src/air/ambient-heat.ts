import type { GravityAt } from '../field/gravity'
import { CELL } from '../field/shape'
import { HEAT_BLOCKED } from '../field/wall-grid'
import { clampAir, clampTemperature } from '../limits'
import type { State } from '../simulation/state'
import { CARRIED, createStencil } from './stencil'

const STRONGEST_LIFT = 10

/** The air carries heat along, and warm air rises. */
export function createAmbientHeat({ shape, settings, air }: State, gravityAt: GravityAt) {
  const { columns, rows } = shape
  const { temperature, vx, vy } = air
  const { closed, found, close, smooth, findSource } = createStencil(shape)
  const next = new Float32Array(columns * rows)

  const isCore = (column: number, row: number) => column >= 2 && row >= 2 && column < columns - 2 && row < rows - 2
  const heatOf = (cell: number) => (closed[cell] ? found.value : temperature[cell])

  function carriedHeat() {
    const { sourceX, sourceY, value } = found
    if (!(sourceX >= 0 && sourceX < columns - 1 && sourceY >= 0 && sourceY < rows - 1)) return value
    const right = sourceX - (sourceX | 0)
    const corner = (sourceY | 0) * columns + (sourceX | 0)
    const top = (1 - right) * heatOf(corner) + right * heatOf(corner + 1)
    const low = (1 - right) * heatOf(corner + columns) + right * heatOf(corner + columns + 1)
    return value + CARRIED * (top + (sourceY - (sourceY | 0)) * (low - top) - value)
  }

  function lift(cell: number, upX: number, upY: number) {
    const here = temperature[cell]
    if (settings.convection === 'boussinesq') {
      const shortened = Math.min(1, STRONGEST_LIFT / Math.sqrt(upX * upX + upY * upY))
      return shortened * Math.min(0.01, (here - settings.ambientTemperature) / 10000)
    }
    if (settings.convection === 'none' || closed[cell - columns]) return 0
    return Math.max(0, ((here - temperature[cell - 1]) * upX + (here - temperature[cell - columns]) * upY) / 5000)
  }

  function visit(column: number, row: number) {
    const cell = row * columns + column
    smooth(cell, temperature, vx, vy)
    findSource(column, row)
    next[cell] = clampTemperature(closed[cell] ? temperature[cell] : carriedHeat())
    if (!isCore(column, row)) return
    const up = gravityAt(column * CELL, row * CELL, -1, -1)
    const strength = lift(cell, up.x, up.y)
    vx[cell] = clampAir(vx[cell] + strength * up.x)
    vy[cell] = clampAir(vy[cell] + strength * up.y)
  }

  return () => {
    close(air.heatBlocked, HEAT_BLOCKED)
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < columns; column++)
        if (!isCore(column, row)) temperature[row * columns + column] = settings.ambientTemperature
    for (let row = 0; row < rows; row++) for (let column = 0; column < columns; column++) visit(column, row)
    temperature.set(next)
  }
}
