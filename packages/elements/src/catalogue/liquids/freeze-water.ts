import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const freezeWater: BuiltInElement = {
  identifier: 'FRZW',
  type: Type.FRZW,
  description: 'Water that keeps cooling, and spreads to other water.',
  color: 0x1020c0,
  menuVisible: false,
  state: 'liquid',
  flags: ['lifeCountsDown'],
  hardness: 20,
  heatConduct: 29,
  lowTemperature: { limit: 53, becomes: 'ICEI' },
  starts: { life: 100, temp: 120 },
}
