import type { Reaction, Simulation } from '../../index'
import { isTrigger } from './conduction'

/** A beam that has passed a filter with this decoration is all but invisible. */
export const BLACK = 0xff000000
/** The `life` of a filter that a beam has just lit. */
export const FILTER_FLASH = 4

/** The `tmp` of a ray. */
export const RayKind = { fresh: 0, lasting: 1, red: 2 } as const

/** Works along a line, in steps of `dx` and `dy`. `trigger` is what the spark was on. */
export type Beam = (sim: Simulation, id: number, dx: number, dy: number, trigger: number) => void

/** A gun fires once for each spark that touches it, straight away from that spark. */
export const firing = (beam: Beam): Reaction => ({
  with: 'SPRK',
  effect(sim, id, spark) {
    const { x, y, ctype } = sim.fields
    if (!isTrigger(sim, spark)) return
    beam(sim, id, Math.round(x[id]) - Math.round(x[spark]), Math.round(y[id]) - Math.round(y[spark]), ctype[spark])
  },
})

export const isOnField = ({ width, height }: Simulation, x: number, y: number) =>
  x >= 0 && y >= 0 && x < width && y < height

/** Gives another particle a life, and wakes it to count that down. */
export function giveLife(sim: Simulation, id: number, life: number) {
  sim.fields.life[id] = life
  sim.wake(id)
}
