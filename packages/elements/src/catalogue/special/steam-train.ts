import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const steamTrain: BuiltInElement = {
  identifier: 'MORT',
  type: Type.MORT,
  description: 'Drifts along, leaving a trail of smoke.',
  color: 0xe0e0e0,
  menuSection: 'special',
  menuVisible: false,
  state: 'gas',
  advection: 0,
  airDrag: 0,
  airLoss: 1,
  loss: 1,
  collision: -0.99,
  diffusion: 0.01,
  hotAir: 0.002,
  weight: -1,
  hardness: 0,
  heatConduct: 60,
  starts: { temp: 299.15, vx: 2 },

  update: (sim, _id, x, y) => void sim.create(x, y - 1, Type.SMKE),
}
