import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const salt: BuiltInElement = {
  identifier: 'SALT',
  type: Type.SALT,
  description: 'Dissolves in water, and thaws ice.',
  color: 0xffffff,
  state: 'powder',
  weight: 75,
  meltable: 5,
  hardness: 1,
  heatConduct: 110,
  highTemperature: { limit: 1173, becomes: 'LAVA' },
}
