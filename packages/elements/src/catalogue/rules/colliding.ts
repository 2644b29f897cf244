import type { Rule, Simulation } from '../../index'
import { Type } from '../type'
import { spawnNear } from './neighbours'
import { clamp, HOTTEST, vanish } from './particle'

const LEAST_ENERGY = 10
const HEAD_ON_WITHIN = 0.015
const KELVIN_PER_ENERGY = 100

/** What a collision makes, by the most energy that gives it. */
const PRODUCTS = [
  [50, Type.NBLE],
  [100, Type.CO2],
  [250, Type.O2],
  [310, Type.PLSM],
  [420, Type.POLO],
  [700, Type.URAN],
  [500000, Type.PLUT],
] as const

function productOf(energy: number, isInTungsten: boolean) {
  for (const [most, type] of PRODUCTS) if (energy <= most) return type
  return isInTungsten ? Type.AMTR : Type.SING
}

/** A proton that has been hit, and has the energy of that in `tmp`, ends as matter. */
export const materialise: Rule<boolean> = (sim, id, x, y) => {
  const energy = sim.fields.tmp[id]
  const product = spawnNear(sim, x, y, productOf(energy, sim.typeAt(x, y) === Type.TUNG))
  if (product !== undefined) sim.fields.temp[product] = clamp(KELVIN_PER_ENERGY * energy, 0, HOTTEST)
  return vanish(sim, id)
}

const energyOf = ({ fields: { vx, vy } }: Simulation, id: number) => vx[id] * vx[id] + vy[id] * vy[id]
const headingOf = ({ fields: { vx, vy } }: Simulation, id: number) => Math.fround(Math.atan2(-vy[id], vx[id]))

/** Of two fast protons that meet head on, one hands its energy to the other. Returns whether this one did. */
export const collide: Rule<boolean> = (sim, id, x, y) => {
  const other = sim.energyAt(x, y)
  if (other === undefined || other === id || sim.fields.type[other] !== Type.PROT) return false
  const energy = energyOf(sim, id) + energyOf(sim, other)
  const { vx, vy } = sim.fields
  if (energy <= LEAST_ENERGY || vx[id] * vx[other] + vy[id] * vy[other] > 0) return false
  if (Math.abs(Math.abs(headingOf(sim, id) - headingOf(sim, other)) - Math.PI) >= HEAD_ON_WITHIN) return false
  sim.fields.tmp[other] += Math.trunc(energy)
  return vanish(sim, id)
}
