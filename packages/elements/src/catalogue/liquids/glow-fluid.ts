import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const glowFluid: BuiltInElement = {
  identifier: 'GLOW',
  type: Type.GLOW,
  description: 'A liquid whose light shows its pressure, heat and speed.',
  color: 0x445464,
  state: 'liquid',
  flags: ['passesLight', 'lifeCountsDown'],
  advection: 0.3,
  airDrag: 0.02,
  loss: 0.8,
  gravity: 0.15,
  weight: 40,
  hardness: 2,
  heatConduct: 44,
  starts: { temp: 315.15 },
}
