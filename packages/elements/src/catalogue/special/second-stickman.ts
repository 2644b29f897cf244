import type { BuiltInElement } from '../../index'
import { Type } from '../type'
import { figure } from './figures/figure'
import { playing } from './figures/player'

export const secondStickman: BuiltInElement = {
  identifier: 'STKM2',
  type: Type.STKM2,
  name: 'STK2',
  description: 'A second figure, which the W, A, S and D keys steer.',
  color: 0x6464ff,
  ...figure,
  ...playing(Type.STKM2, Type.SPAWN2),
}
