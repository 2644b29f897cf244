import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const poweredClone: BuiltInElement = {
  identifier: 'PCLN',
  type: Type.PCLN,
  description: 'Copies what touched it, while it is switched on.',
  color: 0x3b3b0a,
  menuSection: 'powered',
  state: 'solid',
  flags: ['passesLight', 'noCtypeDraw'],
  hardness: 1,
  heatConduct: 251,
  carriesTypeIn: ['ctype'],
}
