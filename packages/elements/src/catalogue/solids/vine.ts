import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const vine: BuiltInElement = {
  identifier: 'VINE',
  type: Type.VINE,
  description: 'A creeper that grows at random and leaves plant behind.',
  color: 0x079a00,
  state: 'solid',
  airLoss: 0.95,
  flammable: 20,
  hardness: 10,
  heatConduct: 65,
  highTemperature: { limit: 573, becomes: 'FIRE' },
  starts: { tmp: 1 },
}
