import type { BuiltInElement } from '../../index'
import { Type } from '../type'
import { figure } from './figures/figure'
import { playing } from './figures/player'

export const stickman: BuiltInElement = {
  identifier: 'STKM',
  type: Type.STKM,
  description: 'A figure that the arrow keys steer. He shoots what his head has touched.',
  color: 0xffe0a0,
  ...figure,
  ...playing(Type.STKM, Type.SPAWN),
}
