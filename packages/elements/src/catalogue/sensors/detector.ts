import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const detector: BuiltInElement = {
  identifier: 'DTEC',
  type: Type.DTEC,
  description: 'Makes a spark when the element that it holds is near.',
  color: 0xfd9d18,
  menuSection: 'sensors',
  state: 'solid',
  airLoss: 0.96,
  hardness: 1,
  heatConduct: 0,
  starts: { tmp2: 2 },
  carriesTypeIn: ['ctype'],
}
