import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const stone: BuiltInElement = {
  identifier: 'STNE',
  type: Type.STNE,
  description: 'Heavy grains that melt into lava.',
  color: 0xa0a0a0,
  state: 'powder',
  meltable: 5,
  hardness: 1,
  heatConduct: 150,
  highTemperature: { limit: 983, becomes: 'LAVA' },
}
