import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const insulator: BuiltInElement = {
  identifier: 'INSL',
  type: Type.INSL,
  description: 'Stops sparks and heat, but burns.',
  color: 0x9ea3b6,
  state: 'solid',
  menuSection: 'electronics',
  airLoss: 0.95,
  flammable: 7,
  hardness: 10,
  heatConduct: 0,
}
