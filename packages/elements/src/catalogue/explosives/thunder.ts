import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const thunder: BuiltInElement = {
  identifier: 'THDR',
  type: Type.THDR,
  description: 'A very hot ball of charge that strikes with a shock wave.',
  color: 0xffffa0,
  menuSection: 'explosives',
  state: 'powder',
  advection: 0,
  airDrag: 0,
  airLoss: 1,
  loss: 0.3,
  collision: -0.99,
  gravity: 0.6,
  diffusion: 0.62,
  falldown: 0,
  weight: 1,
  hardness: 0,
  heatConduct: 1,
  starts: { temp: 9273.15 },
}
