import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const battery: BuiltInElement = {
  identifier: 'BTRY',
  type: Type.BTRY,
  description: 'Sparks the conductors around it, without end.',
  color: 0x858505,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 2273, becomes: 'PLSM' },
}
