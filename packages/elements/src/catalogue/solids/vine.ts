import type { BuiltInElement, Rule } from '../../index'
import { spawnIfEmpty } from '../rules/surroundings'
import { greeneryLook, wilt } from '../rules/wilting'
import { Type } from '../type'

const creep: Rule<void> = (sim, id, x, y) => {
  const draw = sim.random.bits() >>> 1
  const dx = (draw % 3) - 1
  const dy = ((draw >> 2) % 3) - 1
  if (dx === 0 && dy === 0) return
  const givesUp = (draw >> 4) % 15 === 0
  if (!givesUp) {
    const shoot = spawnIfEmpty(sim, x + dx, y + dy, Type.VINE)
    if (shoot === undefined) return
    sim.fields.temp[shoot] = sim.fields.temp[id]
  }
  sim.changeType(id, Type.PLNT)
}

/** Its `tmp` stays with the plant that it leaves, and lets that climb wood. */
export const vine: BuiltInElement = {
  identifier: 'VINE',
  type: Type.VINE,
  description: 'A creeper that grows at random and leaves plant behind.',
  color: 0x079a00,
  state: 'solid',
  airLoss: 0.95,
  flammable: 20,
  hardness: 10,
  heatConduct: 65,
  highTemperature: { limit: 573, becomes: 'FIRE' },
  starts: { tmp: 1 },

  update(sim, id, x, y) {
    creep(sim, id, x, y)
    wilt(sim, id)
  },
  graphics: greeneryLook,
}
