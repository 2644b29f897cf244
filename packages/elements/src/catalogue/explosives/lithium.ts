import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const lithium: BuiltInElement = {
  identifier: 'LITH',
  type: Type.LITH,
  description: 'Stores electric charge, and reacts violently with water.',
  color: 0xb6aabf,
  menuSection: 'explosives',
  state: 'powder',
  flags: ['lifeCountsDown'],
  advection: 0.2,
  airDrag: 0.01,
  airLoss: 0.96,
  gravity: 0.2,
  weight: 17,
  hardness: 14,
  heatConduct: 70,
  highTemperature: { limit: 453.65, becomes: 'LAVA' },
}
