import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const coldFlame: BuiltInElement = {
  identifier: 'HFLM',
  type: Type.HFLM,
  name: 'CFLM',
  description: 'A flame as cold as anything can be.',
  color: 0x8080ff,
  menuSection: 'explosives',
  state: 'gas',
  flags: ['lifeCountsDown', 'diesWithoutLife'],
  advection: 0.9,
  airDrag: 0.04,
  airLoss: 0.97,
  loss: 0.2,
  collision: 0,
  gravity: -0.1,
  diffusion: 0,
  hotAir: 0.0005,
  weight: 2,
  hardness: 1,
  heatConduct: 88,
  starts: { temp: 0 },
}
