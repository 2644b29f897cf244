import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const shield: BuiltInElement = {
  identifier: 'SHLD1',
  type: Type.SHLD1,
  name: 'SHLD',
  description: 'Grows around a spark, in layers that mend themselves.',
  color: 0xaaaaaa,
  state: 'solid',
  flags: ['lifeCountsDown'],
  airLoss: 1,
  hardness: 1,
  heatConduct: 0,
  highPressure: { limit: 7, becomes: 'NONE' },
}
