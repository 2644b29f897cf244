import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const linearDetector: BuiltInElement = {
  identifier: 'LDTC',
  type: Type.LDTC,
  description: 'Looks along eight lines, and makes a spark when it sees something.',
  color: 0x66ff66,
  menuSection: 'sensors',
  state: 'solid',
  flags: ['noCtypeDraw'],
  airLoss: 0.96,
  hardness: 0,
  heatConduct: 0,
  carriesTypeIn: ['ctype'],
}
