import type { Simulation } from '../../index'

/** A whole number, both ends included, that differs by particle and by frame. Looks must not draw from `sim.random`. */
export function flickerOf({ frame }: Simulation, id: number, low: number, high: number) {
  const mixed = Math.imul(id ^ Math.imul(frame, 0x9e3779b1), 0x85ebca6b)
  return low + ((Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 8) % (high - low + 1))
}
