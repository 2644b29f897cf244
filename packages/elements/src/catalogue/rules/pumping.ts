import type { Rest, Simulation } from '../../index'
import { celsiusOf, ZERO_CELSIUS } from './celsius'
import { clamp } from './particle'

const STRONGEST = 256

/** A pump's setting is its temperature in Celsius. This holds it to the range of the air, and returns it. */
export function settingOfPump(sim: Simulation, id: number) {
  const { temp } = sim.fields
  temp[id] = clamp(temp[id], ZERO_CELSIUS - STRONGEST, ZERO_CELSIUS + STRONGEST)
  return celsiusOf(sim, id)
}

export const restsWhenOff: Rest = { when: ({ fields }, id) => fields.life[id] <= 0 }
