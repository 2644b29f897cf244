import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const sand: BuiltInElement = {
  identifier: 'SAND',
  type: Type.SAND,
  description: 'Piles up, and melts into glass.',
  color: 0xffd090,
  state: 'powder',
  meltable: 5,
  hardness: 1,
  heatConduct: 150,
  highTemperature: { limit: 1973, becomes: 'LAVA' },
}
