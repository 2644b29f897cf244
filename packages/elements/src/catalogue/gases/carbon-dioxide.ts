import type { BuiltInElement, Meeting, Rule } from '../../index'
import { fusing } from '../rules/fusion'
import { vanish } from '../rules/particle'
import { dousingAnyFire } from '../rules/water'
import { Type } from '../type'

/** The `ctype` of gas that has left carbonated water, and taken the water along. */
const CARRIES_WATER = 5

const fuse = fusing({
  tempAbove: 9773.15,
  pressureAbove: 200,
  product: Type.O2,
  electronChance: 1 / 50,
  addsPressure: 100,
})

const dissolve: Meeting<boolean> = (sim, id) => {
  if (sim.fields.ctype[id] !== CARRIES_WATER) return vanish(sim, id)
  sim.replace(id, Type.WATR)
  return false
}

const dropWater: Rule<void> = (sim, id, x, y) => {
  for (let dx = -1; dx <= 1; dx++)
    for (let dy = -1; dy <= 1; dy++) {
      if (sim.typeAt(x + dx, y + dy) !== Type.NONE || !sim.random.chance(1 / 2000)) continue
      if (sim.create(x + dx, y + dy, Type.WATR) === undefined) continue
      sim.fields.ctype[id] = 0
      return
    }
}

export const carbonDioxide: BuiltInElement = {
  identifier: 'CO2',
  type: Type.CO2,
  description: 'A heavy gas that smothers fire and makes water fizz.',
  color: 0x666666,
  state: 'gas',
  advection: 2,
  airDrag: 0,
  gravity: 0.1,
  diffusion: 1,
  falldown: 1,
  hardness: 0,
  heatConduct: 88,
  lowTemperature: { limit: 194.65, becomes: 'DRIC' },

  reactions: [dousingAnyFire, { with: ['WATR', 'DSTW'], chance: 1 / 50, otherBecomes: 'CBNW', effect: dissolve }],
  update(sim, id, x, y) {
    if (sim.fields.ctype[id] === CARRIES_WATER) dropWater(sim, id, x, y)
    fuse(sim, id, x, y)
  },
}
