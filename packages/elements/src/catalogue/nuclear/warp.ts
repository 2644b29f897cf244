import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const warp: BuiltInElement = {
  identifier: 'WARP',
  type: Type.WARP,
  description: 'Swaps places with the particles around it.',
  color: 0x101010,
  menuSection: 'nuclear',
  state: 'gas',
  flags: ['lifeCountsDown', 'diesWithoutLife'],
  advection: 0.8,
  airDrag: 0,
  airLoss: 0.9,
  loss: 0.7,
  diffusion: 3,
  heatConduct: 100,
}
