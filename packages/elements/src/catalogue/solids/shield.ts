import type { BuiltInElement } from '../../index'
import { promote, shielding } from '../rules/shielding'
import { Type } from '../type'

export const shield: BuiltInElement = {
  identifier: 'SHLD1',
  type: Type.SHLD1,
  name: 'SHLD',
  description: 'Grows around a spark, in layers that mend themselves.',
  color: 0xaaaaaa,
  state: 'solid',
  flags: ['lifeCountsDown'],
  airLoss: 1,
  hardness: 1,
  heatConduct: 0,
  highPressure: { limit: 7, becomes: 'NONE' },

  ...shielding({
    type: Type.SHLD1,
    promotionChance: 11 / 40,
    wrapLife: 0,
    meet: (sim, id, other) => other === Type.SHLD3 && sim.random.chance(2 / 5) && promote(sim, id, Type.SHLD1),
    isBusyWith: (other) => other === Type.SHLD3,
  }),
}
