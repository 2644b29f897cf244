import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const accelerator: BuiltInElement = {
  identifier: 'ACEL',
  type: Type.ACEL,
  description: 'Speeds up the particles beside it.',
  color: 0x0099cc,
  menuSection: 'force',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,
}
