import type { BuiltInElement } from '../../index'
import { voidTakes } from '../rules/draining'
import { drawCtype } from '../rules/packed'
import { Type } from '../type'

export const voidDrain: BuiltInElement = {
  identifier: 'VOID',
  type: Type.VOID,
  description: 'Swallows whatever moves into it.',
  color: 0x790b0b,
  menuSection: 'special',
  state: 'solid',
  airLoss: 1,
  hotAir: -0.0003,
  hardness: 0,
  heatConduct: 251,

  admits: () => 'depends',
  admitsNow: (sim, id, mover) => (voidTakes(sim, id, mover) ? 'swap' : 'blocked'),
  swallows: () => true,
  ctypeDraw: drawCtype,
}
