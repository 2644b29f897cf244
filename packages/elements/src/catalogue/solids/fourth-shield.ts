import type { BuiltInElement } from '../../index'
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
}
