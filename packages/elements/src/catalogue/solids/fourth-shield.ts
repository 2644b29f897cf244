import type { BuiltInElement } from '../../index'
import { COOLDOWN, mend, PULLS_UP_ABOVE, promoteAt, shielding } from '../rules/shielding'
import { isEmpty } from '../rules/surroundings'
import { Type } from '../type'

export const fourthShield: BuiltInElement = {
  identifier: 'SHLD4',
  type: Type.SHLD4,
  name: 'SHD4',
  description: 'The last and toughest layer of a shield.',
  color: 0x212121,
  menuVisible: false,
  state: 'solid',
  flags: ['lifeCountsDown'],
  airLoss: 1,
  hardness: 1,
  heatConduct: 0,
  highPressure: { limit: 40, becomes: 'NONE' },

  ...shielding({
    type: Type.SHLD4,
    promotionChance: 0,
    wrapLife: COOLDOWN,
    meet(sim, id, other, x, y) {
      if (other === Type.NONE) mend(sim, id, x, y, 1 / 5500)
      else if (other === Type.SHLD2 && sim.fields.life[id] > PULLS_UP_ABOVE) promoteAt(sim, x, y)
    },
    isBusyWith: isEmpty,
  }),
}
