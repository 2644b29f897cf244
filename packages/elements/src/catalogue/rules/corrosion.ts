import type { Meeting, Reaction, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { SOUR_ABOVE } from './mist'
import { scan } from './neighbours'
import { elementOf, vanish, warm } from './particle'

/** The `life` of an acid is its strength. */
export const isSpent = ({ fields }: Simulation, id: number) => fields.life[id] <= 50

const eatsThrough: Meeting<boolean> = (sim, id, other) => {
  const { type, tmp, x, y } = sim.fields
  if (isSpent(sim, id) || !sim.random.chance(elementOf(sim, other).hardness / 1000)) return false
  if ((type[other] === Type.FOG || type[other] === Type.RIME) && tmp[other] > SOUR_ABOVE) return false
  return sim.typeAt((x[id] + x[other]) / 2, (y[id] + y[other]) / 2) !== Type.GLAS
}

/**
 * Eats whatever has a hardness within two pixels, except unbreakable cloners and the types that it leaves alone.
 * `remainsOf` says what is left of a type.
 */
export const corroding = (
  leftAlone: readonly number[],
  remainsOf = (_eaten: number): number => Type.NONE,
): Reaction => ({
  with: ({ type, hardness }) => hardness > 0 && type !== Type.CLNE && type !== Type.PCLN && !leftAlone.includes(type),
  reach: 2,
  when: eatsThrough,
  effect(sim, id, other) {
    warm(sim, id, Math.max(0, 7 * (60 - elementOf(sim, other).hardness)))
    sim.fields.life[id]--
    sim.changeType(other, remainsOf(sim.fields.type[other]))
  },
})

/** Removes a spent acid, once anything is near that it does not leave alone. */
export function wearingOut(leftAlone: readonly number[]): Rule<boolean> {
  const isForeign: Meeting<boolean> = ({ fields }, _id, other) => !leftAlone.includes(fields.type[other])
  return (sim, id) => isSpent(sim, id) && scan(sim, id, 2, isForeign) && vanish(sim, id)
}
