import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const wifi: BuiltInElement = {
  identifier: 'WIFI',
  type: Type.WIFI,
  description: 'Sends sparks to all others on the channel that its heat picks.',
  color: 0x40a060,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 2,
  heatConduct: 0,
  highPressure: { limit: 15, becomes: 'BRMT' },
}
