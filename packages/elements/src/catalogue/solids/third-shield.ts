import type { BuiltInElement } from '../../index'
import { COOLDOWN, mend, PULLS_UP_ABOVE, promoteAt, shielding } from '../rules/shielding'
import { isEmpty } from '../rules/surroundings'
import { Type } from '../type'

export const thirdShield: BuiltInElement = {
  identifier: 'SHLD3',
  type: Type.SHLD3,
  name: 'SHD3',
  description: 'The third layer of a shield.',
  color: 0x444444,
  menuVisible: false,
  state: 'solid',
  flags: ['lifeCountsDown'],
  airLoss: 1,
  hardness: 1,
  heatConduct: 0,
  highPressure: { limit: 25, becomes: 'NONE' },

  ...shielding({
    type: Type.SHLD3,
    promotionChance: 3 / 500,
    wrapLife: COOLDOWN,
    meet(sim, id, other, x, y) {
      if (other === Type.NONE) mend(sim, id, x, y, 1 / 2500)
      else if (other === Type.SHLD1 && sim.fields.life[id] > PULLS_UP_ABOVE) promoteAt(sim, x, y)
    },
    isBusyWith: isEmpty,
  }),
}
