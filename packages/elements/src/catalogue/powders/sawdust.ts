import type { BuiltInElement } from '../../index'
import { hasState } from '../rules/definitions'
import { Type } from '../type'

export const sawdust: BuiltInElement = {
  identifier: 'SAWD',
  type: Type.SAWD,
  description: 'What is left of wood that was struck hard. It floats.',
  color: 0xf0f0a0,
  state: 'powder',
  flags: ['passesNeutrons'],
  advection: 0.7,
  airDrag: 0.02,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0,
  gravity: 0.1,
  weight: 18,
  flammable: 10,
  hardness: 29,
  heatConduct: 70,

  admits: (mover, usual) => (hasState(mover, 'powder') ? 'blocked' : usual),
}
