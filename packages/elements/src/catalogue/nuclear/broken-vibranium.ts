import type { BuiltInElement } from '../../index'
import { vibrating } from '../rules/vibrating'
import { Type } from '../type'

export const brokenVibranium: BuiltInElement = {
  identifier: 'BVBR',
  type: Type.BVBR,
  description: 'Grains of vibranium, which store energy just as well.',
  color: 0x005000,
  menuSection: 'nuclear',
  state: 'powder',
  flags: ['lifeCountsDown'],
  advection: 0.3,
  airDrag: 0.02,
  airLoss: 0.95,
  loss: 0.8,
  collision: 0,
  gravity: 0.15,
  weight: 67,
  hardness: 0,
  heatConduct: 164,
  starts: { temp: 273.15 },

  ...vibrating,
}
