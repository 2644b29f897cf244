import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const antimatter: BuiltInElement = {
  identifier: 'AMTR',
  type: Type.AMTR,
  description: 'Destroys most matter that it touches, and wears out doing so.',
  color: 0x808080,
  menuSection: 'nuclear',
  state: 'gas',
  advection: 0.7,
  airDrag: 0.02,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0,
  gravity: 0.1,
  diffusion: 1,
  weight: 100,
  hardness: 0,
  heatConduct: 70,
}
