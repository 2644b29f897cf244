import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const temperatureSensor: BuiltInElement = {
  identifier: 'TSNS',
  type: Type.TSNS,
  description: 'Makes a spark when something near is hotter than itself.',
  color: 0xfd00d5,
  menuSection: 'sensors',
  state: 'solid',
  airLoss: 0.96,
  hardness: 1,
  heatConduct: 0,
  starts: { tmp2: 2 },
}
