import type { BuiltInElement } from '../../index'
import { createFuse } from '../rules/fuses'
import { Type } from '../type'

const { burn, staysUnlit } = createFuse({ flame: 1 / 10, bySpark: 1 / 15, byHeat: 1 / 15 }, 673.15)

export const fusePowder: BuiltInElement = {
  identifier: 'FSEP',
  type: Type.FSEP,
  description: 'Crumbled fuse, which burns as slowly.',
  color: 0x63ad5f,
  menuSection: 'explosives',
  state: 'powder',
  advection: 0.7,
  airDrag: 0.02,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0,
  gravity: 0.1,
  weight: 70,
  hardness: 27,
  heatConduct: 70,
  starts: { life: 50 },

  update: burn,
  rest: { when: staysUnlit, reach: 2 },
}
