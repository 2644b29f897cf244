import type { Simulation } from '../../index'
import { Type } from '../type'
import { FROM_FUSION } from './burning'
import { warm } from './particle'

/** The temperature of a flame that has both hydrogen and oxygen. */
export const OXYHYDROGEN_FLAME = 3473

/** What lights hydrogen and oxygen. The plasma of their own fusion does not. */
export const isFlame = ({ fields: { type, tmp } }: Simulation, id: number) =>
  type[id] === Type.FIRE || (type[id] === Type.PLSM && (tmp[id] & FROM_FUSION) === 0)

/** Replaces a gas with a flame that is marked as fed by it. */
export function flareUp(sim: Simulation, id: number, mark: number) {
  if (!sim.replace(id, Type.FIRE)) return
  warm(sim, id, sim.random.between(0, 99))
  sim.fields.tmp[id] |= mark
}
