import { CELL } from '../../../kernel/shared/limits'
import { aNumber, anObject, expectValue } from '../../checks'
import type { Rect } from '../../picture/canvas'
import type { Simulation } from '../../simulation/simulation'

export type Region = ReturnType<typeof regionOf>

/** The pixels of an area that lie on the field, and the smallest block of cells that covers them. */
export function regionOf(sim: Simulation, area: Rect = { x: 0, y: 0, width: sim.width, height: sim.height }) {
  expectValue('An area', area, anObject)
  for (const key of ['x', 'y', 'width', 'height'] as const) expectValue(`An area's ${key}`, area[key], aNumber)
  const left = Math.max(Math.round(area.x), 0)
  const top = Math.max(Math.round(area.y), 0)
  const right = Math.min(Math.round(area.x + area.width), sim.width) - 1
  const bottom = Math.min(Math.round(area.y + area.height), sim.height) - 1
  const isEmpty = right < left || bottom < top
  const column = Math.floor(left / CELL)
  const row = Math.floor(top / CELL)
  return {
    column,
    row,
    columns: isEmpty ? 0 : Math.floor(right / CELL) - column + 1,
    rows: isEmpty ? 0 : Math.floor(bottom / CELL) - row + 1,
    holds: ({ x, y }: { x: number; y: number }) => x >= left && x <= right && y >= top && y <= bottom,
    particles: () => (isEmpty ? [] : sim.inRect(left, top, right, bottom)),
  }
}
