import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const antiAir: BuiltInElement = {
  identifier: 'ANAR',
  type: Type.ANAR,
  description: 'A dust that falls upwards and moves against the wind.',
  color: 0xffffee,
  state: 'powder',
  advection: -0.7,
  airDrag: -0.02,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0.1,
  gravity: -0.1,
  newtonianGravity: -1,
  weight: 85,
  hardness: 29,
  heatConduct: 70,
}
