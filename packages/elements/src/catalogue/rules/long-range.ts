import type { Rule, Simulation } from '../../index'
import { Type } from '../type'
import { isLiveSpark } from './conduction'

/** Gold, platinum and silicon take a spark from exactly this far along a row or a column, whatever lies between. */
export const LONG_RANGE = 4

type PixelTest = (sim: Simulation, x: number, y: number) => boolean

const isAtRange = (sim: Simulation, x: number, y: number, passes: PixelTest) =>
  passes(sim, x - LONG_RANGE, y) ||
  passes(sim, x + LONG_RANGE, y) ||
  passes(sim, x, y - LONG_RANGE) ||
  passes(sim, x, y + LONG_RANGE)

const hasSpark: PixelTest = (sim, x, y) => sim.typeAt(x, y) === Type.SPRK

const hasLiveSpark: PixelTest = (sim, x, y) => {
  const other = sim.matterAt(x, y)
  return other !== undefined && isLiveSpark(sim, other)
}

export const isOutOfSparksRange: PixelTest = (sim, x, y) => !isAtRange(sim, x, y, hasSpark)

export const conductFromAfar: Rule<void> = (sim, id, x, y) => {
  if (sim.fields.life[id] === 0 && isAtRange(sim, x, y, hasLiveSpark)) sim.spark(id)
}
