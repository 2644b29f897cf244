import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const gravityDust: BuiltInElement = {
  identifier: 'GRAV',
  type: Type.GRAV,
  description: 'Very light dust whose colour shows how it moves.',
  color: 0x202020,
  state: 'powder',
  flags: ['lifeCountsDown'],
  advection: 0.7,
  airDrag: 0,
  airLoss: 1,
  loss: 1,
  collision: 0,
  gravity: 0,
  weight: 85,
  flammable: 10,
  heatConduct: 70,
}
