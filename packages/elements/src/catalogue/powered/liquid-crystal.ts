import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const liquidCrystal: BuiltInElement = {
  identifier: 'LCRY',
  type: Type.LCRY,
  description: 'Brightens and lets light through while it is switched on.',
  color: 0x505050,
  menuSection: 'powered',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 1273, becomes: 'BGLA' },
}
