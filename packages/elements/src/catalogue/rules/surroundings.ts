import type { Simulation } from '../../index'
import { Type } from '../type'

/** The eight pixels around another, in the order of a scan. */
export const AROUND = 8
export const AROUND_X = [-1, -1, -1, 0, 0, 1, 1, 1] as const
export const AROUND_Y = [-1, 0, 1, -1, 1, -1, 0, 1] as const

/** Whether the type of any of the eight pixels passes a test. An empty one has the type 0. */
export function isBeside(sim: Simulation, x: number, y: number, passes: (type: number) => boolean) {
  for (let side = 0; side < AROUND; side++) if (passes(sim.typeAt(x + AROUND_X[side], y + AROUND_Y[side]))) return true
  return false
}

export const isEmpty = (type: number) => type === Type.NONE

/** Makes a particle at a pixel, if no matter is there. */
export const spawnIfEmpty = (sim: Simulation, x: number, y: number, type: number) =>
  sim.typeAt(x, y) === Type.NONE ? sim.create(x, y, type) : undefined

/** The same, on one of the eight sides of a pixel. */
export const spawnOnSide = (sim: Simulation, x: number, y: number, side: number, type: number) =>
  spawnIfEmpty(sim, x + AROUND_X[side], y + AROUND_Y[side], type)

/** Whether a particle of this type within reach has a level below `least`. */
export function isLowerNear(sim: Simulation, id: number, reach: number, levels: Int32Array, least: number) {
  const { type, x, y } = sim.fields
  for (let dx = -reach; dx <= reach; dx++)
    for (let dy = -reach; dy <= reach; dy++) {
      const other = sim.matterAt(x[id] + dx, y[id] + dy)
      if (other !== undefined && type[other] === type[id] && levels[other] < least) return true
    }
  return false
}
