import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const soap: BuiltInElement = {
  identifier: 'SOAP',
  type: Type.SOAP,
  description: 'Blows bubbles, and washes off paint.',
  color: 0xf5f5dc,
  state: 'liquid',
  flags: ['yieldsToNeutrons', 'lifeCountsDown'],
  weight: 35,
  hardness: 19,
  heatConduct: 29,
  starts: { temp: 293.15, tmp: -1, tmp2: -1 },
}
