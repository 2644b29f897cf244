import type { ElementRules, Simulation } from '../../index'
import { Type } from '../type'
import { scatter } from './motion'

export function decayIntoLight(sim: Simulation, id: number, speed: number) {
  if (sim.replace(id, Type.PHOT)) scatter(sim, id, speed)
}

/** An isotope turns into light in a vacuum: the deeper, the sooner. It is stable above a pressure of -0.25. */
export const decayingInVacuum: ElementRules = {
  update(sim, id, x, y) {
    const odds = Math.trunc(-4 * sim.air.pressureAt(x, y)) / 1000
    if (odds > 0 && sim.random.chance(Math.min(odds, 1) / 200))
      decayIntoLight(sim, id, sim.random.between(128, 355) / 127)
  },
  rest: { when: (sim, _id, x, y) => sim.air.pressureAt(x, y) > -0.125, pressureDrift: 0.125 },
}
