import type { ElementRules, Simulation } from '../../index'
import { Type } from '../type'
import { clamp, HOTTEST, warm } from './particle'
import { isSwitchedOn } from './switching'

/** A void takes everything, or only the element in its `ctype`, or with an odd `tmp` all but that one. */
export const voidTakes = ({ fields: { ctype, tmp } }: Simulation, id: number, type: number) =>
  ctype[id] === 0 || (ctype[id] === type) !== ((tmp[id] & 1) === 1)

/** Whether a particle is a void, or a powered one that is on, that would take this element. */
export function isVoidFor(sim: Simulation, id: number, type: number) {
  const drain = sim.fields.type[id]
  return (drain === Type.VOID || (drain === Type.PVOD && isSwitchedOn(sim, id))) && voidTakes(sim, id, type)
}

/** A hole's `tmp` is the number of particles that collapsed into it. */
export const massOfHole = ({ fields }: Simulation, id: number) => clamp(0.001 * fields.tmp[id], 0.1, 51.2)

/** It swallows whatever moves into it, and keeps half of that heat. */
export const sucking = {
  admits: () => 'swap',
  swallows(sim, id, other) {
    if (sim.settings.heat) warm(sim, id, sim.fields.temp[other] / 2)
    return true
  },
} as const satisfies ElementRules

/** It swallows anti-air, which moves against the wind, and is chilled by it. */
export const blowing = {
  admits: ({ type }, usual) => (type === Type.ANAR ? 'swap' : usual),
  swallows(sim, id, other) {
    if (sim.fields.type[other] !== Type.ANAR) return false
    if (sim.settings.heat) warm(sim, id, (sim.fields.temp[other] - HOTTEST) / 2)
    return true
  },
} as const satisfies ElementRules
