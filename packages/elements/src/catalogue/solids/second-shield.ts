import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const secondShield: BuiltInElement = {
  identifier: 'SHLD2',
  type: Type.SHLD2,
  name: 'SHD2',
  description: 'The second layer of a shield.',
  color: 0x777777,
  menuVisible: false,
  state: 'solid',
  flags: ['lifeCountsDown'],
  airLoss: 1,
  hardness: 1,
  heatConduct: 0,
  highPressure: { limit: 15, becomes: 'NONE' },
}
