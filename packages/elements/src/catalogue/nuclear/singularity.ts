import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const singularity: BuiltInElement = {
  identifier: 'SING',
  type: Type.SING,
  description: 'Swallows matter, and bursts into radiation when it ends.',
  color: 0x242424,
  menuSection: 'nuclear',
  state: 'powder',
  flags: ['lifeCountsDown'],
  advection: 0.7,
  airDrag: 0.36,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0.1,
  gravity: 0.12,
  hotAir: -0.001,
  weight: 86,
  hardness: 0,
  heatConduct: 70,
}
