import type { BuiltInElement } from '../../index'
import { COOLDOWN, promote, shielding } from '../rules/shielding'
import { Type } from '../type'

export const secondShield: BuiltInElement = {
  identifier: 'SHLD2',
  type: Type.SHLD2,
  name: 'SHD2',
  description: 'The second layer of a shield.',
  color: 0x777777,
  menuVisible: false,
  state: 'solid',
  flags: ['lifeCountsDown'],
  airLoss: 1,
  hardness: 1,
  heatConduct: 0,
  highPressure: { limit: 15, becomes: 'NONE' },

  ...shielding({
    type: Type.SHLD2,
    promotionChance: 1 / 8,
    wrapLife: COOLDOWN,
    meet(sim, id, other, x, y) {
      if (other === Type.NONE && sim.fields.life[id] > 0) sim.create(x, y, Type.SHLD1)
      else if (other === Type.SHLD4 && sim.random.chance(2 / 5)) promote(sim, id, Type.SHLD2)
    },
    isBusyWith: (other) => other === Type.SHLD4,
  }),
}
