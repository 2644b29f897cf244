import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const poweredVoid: BuiltInElement = {
  identifier: 'PVOD',
  type: Type.PVOD,
  description: 'Swallows particles while it is switched on.',
  color: 0x792020,
  menuSection: 'powered',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,
}
