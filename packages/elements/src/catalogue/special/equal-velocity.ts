import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const equalVelocity: BuiltInElement = {
  identifier: '116',
  type: Type.EQVE,
  name: 'EQVE',
  description: 'A powder left over from an experiment with shared velocity.',
  color: 0xffe0a0,
  menuSection: 'special',
  menuVisible: false,
  state: 'powder',
  advection: 0.7,
  airDrag: 0.02,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0,
  gravity: 0.1,
  weight: 85,
  heatConduct: 70,
}
