import type { Simulation } from '../../../index'
import { Type } from '../../type'
import { typeIn } from '../packed'

/** The single bits of a pipe's `tmp`. */
export const Pipe = {
  conductsHeat: 1,
  /** Its decoration came with the load, and goes with it. */
  showsLoad: 2,
  /** Part of a pipe that is one pixel wide, and so can have routes. */
  thin: 1 << 8,
  waiting: 1 << 17,
  reversed: 1 << 24,
  paused: 1 << 25,
} as const

/** Where in `tmp` a route starts: one bit for having it, then three for the direction that the flow comes from. */
export const Route = { forward: 9, backward: 13 } as const
const ROUTE_BITS = 15

export const hasRoute = (tmp: number, route: number) => ((tmp >> route) & 1) !== 0
export const directionOf = (tmp: number, route: number) => (tmp >> (route + 1)) & 7
export const routeOf = (route: number, direction: number) => ((direction << 1) | 1) << route
export const withoutRoute = (tmp: number, route: number) => tmp & ~(ROUTE_BITS << route)

export function withRoutesSwapped(tmp: number) {
  const differences = ((tmp >> Route.forward) ^ (tmp >> Route.backward)) & ROUTE_BITS
  return tmp ^ (differences << Route.forward) ^ (differences << Route.backward)
}

/** The eight directions go column by column, so that opposite ones add up to 7. */
export const STEP_X = [-1, -1, -1, 0, 0, 1, 1, 1] as const
export const STEP_Y = [-1, 0, 1, -1, 1, -1, 0, 1] as const
export const opposite = (direction: number) => 7 - direction

const PHASE_SHIFT = 18
const UPSTREAM_OF = [2, 3, 1, 2] as const

/** Phases run 1, 3, 2, 1… away from the exit, which tells a load the way. A new pipe has 0. */
export const phaseOf = (tmp: number) => (tmp >> PHASE_SHIFT) & 3
export const withPhase = (tmp: number, phase: number) => (tmp & ~(3 << PHASE_SHIFT)) | (phase << PHASE_SHIFT)
export const upstreamOf = (phase: number) => UPSTREAM_OF[phase]
export const downstreamOf = (phase: number) => upstreamOf(upstreamOf(phase))

export const isPipe = (type: number) => type === Type.PIPE || type === Type.PPIP
export const isLoaded = ({ fields }: Simulation, id: number) => typeIn(fields.ctype[id]) !== Type.NONE

/** The matter next to a particle, in one of the eight directions. */
export const matterBeside = (sim: Simulation, id: number, direction: number) =>
  sim.matterAt(Math.round(sim.fields.x[id]) + STEP_X[direction], Math.round(sim.fields.y[id]) + STEP_Y[direction])

/** Sets a bit in all the pixels of one element that are joined to a pipe, unless the pipe has it already. */
export function markJoined(sim: Simulation, first: number, bit: number) {
  const { type, tmp } = sim.fields
  if (tmp[first] & bit) return
  tmp[first] |= bit
  const pending = [first]
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    sim.wake(id)
    for (let direction = 0; direction < 8; direction++) {
      const other = matterBeside(sim, id, direction)
      if (other === undefined || type[other] !== type[first] || tmp[other] & bit) continue
      tmp[other] |= bit
      pending.push(other)
    }
  }
}
