import type { BuiltInElement } from '../../index'
import { Type } from '../type'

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
}
