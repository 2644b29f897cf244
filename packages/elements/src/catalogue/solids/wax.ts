import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const wax: BuiltInElement = {
  identifier: 'WAX',
  type: Type.WAX,
  description: 'A solid that melts in gentle heat.',
  color: 0xf0f0bb,
  state: 'solid',
  hardness: 10,
  heatConduct: 44,
  highTemperature: { limit: 319, becomes: 'MWAX' },
}
