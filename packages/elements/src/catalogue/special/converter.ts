import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const converter: BuiltInElement = {
  identifier: 'CONV',
  type: Type.CONV,
  description: 'Turns its neighbours into the element that first touched it.',
  color: 0x0aab0a,
  menuSection: 'special',
  state: 'solid',
  flags: ['noCtypeDraw'],
  hardness: 1,
  heatConduct: 251,
  carriesTypeIn: ['ctype', 'tmp'],
}
