import type { Meeting, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { catchesFire, setAlight } from './burning'
import { emitAt } from './emission'
import { scan } from './neighbours'
import { addPressureOn, clamp, HOTTEST } from './particle'
import { scorchWithoutHeat } from './scorching'

const LIFE_PER_PARTICLE = 50
const BIGGEST_BURST = 340
const PRESSURE_PER_PARTICLE = 6
/** The frames for which molten fuel keeps itself as hot as can be. */
const MELTDOWN = 100

/** Heavy water flies apart into neutrons, which blow, or into protons, which suck. */
export function burstHeavyWater(sim: Simulation, water: number, into: number) {
  const { life, temp } = sim.fields
  const count = clamp(Math.trunc(life[water] / LIFE_PER_PARTICLE), 1, BIGGEST_BURST)
  const kelvin = temp[water] + 500 * life[water]
  for (let made = 0; made < count; made++) emitAt(sim, water, into, kelvin)
  addPressureOn(sim, water, (into === Type.PROT ? -PRESSURE_PER_PARTICLE : PRESSURE_PER_PARTICLE) * count)
  sim.kill(water)
}

const ignite: Meeting<void> = (sim, id, other) => {
  const { type } = sim.fields
  const isSpared = type[id] === Type.PHOT && type[other] === Type.INSL
  if (!isSpared && catchesFire(sim, id, other)) setAlight(sim, id, other)
}

/** Hot radiation does to what is near it what a flame would. */
export const burnAround: Rule<void> = (sim, id, x, y) => {
  scan(sim, id, 2, ignite)
  if (!sim.settings.heat) scorchWithoutHeat(sim, id, x, y)
}

const split: Meeting<void> = (sim, neutron, fuel) => {
  const { ctype, temp, tmp, vx, vy } = sim.fields
  const ninth = sim.random.between(0, 8)
  const product = ninth < 6 ? Type.NEUT : ninth < 8 ? Type.LAVA : Type.URAN
  if (!sim.replace(fuel, product)) return
  if (product === Type.NEUT) {
    vx[fuel] = vx[fuel] / 4 + vx[neutron]
    vy[fuel] = vy[fuel] / 4 + vy[neutron]
  } else temp[fuel] = HOTTEST
  if (product !== Type.LAVA) return
  ctype[fuel] = Type.PLUT
  tmp[fuel] = MELTDOWN
}

/** A neutron tries the fuel in and around its pixel. Pressure raises the odds, which is what makes a chain run away. */
export const splitFuel: Rule<void> = (sim, id, x, y) => {
  const { fields, random } = sim
  const odds = 3 + Math.trunc(sim.air.pressureAt(x, y))
  for (let column = x - 1; column <= x + 1; column++)
    for (let row = y - 1; row <= y + 1; row++) {
      const fuel = sim.matterAt(column, row)
      if (fuel === undefined) continue
      if (fields.type[fuel] === Type.PLUT && random.chance(odds / 1000)) {
        split(sim, id, fuel)
        sim.air.addPressure(x, y, 10)
        burnAround(sim, id, x, y)
      } else if (fields.type[fuel] === Type.DEUT) {
        const packing = Math.trunc(fields.life[fuel] / 100)
        if (random.chance((odds + 1 + packing) / 1000)) burstHeavyWater(sim, fuel, Type.NEUT)
      }
    }
}
