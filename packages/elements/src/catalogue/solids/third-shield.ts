import type { BuiltInElement } from '../../index'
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
}
