import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const seed: BuiltInElement = {
  identifier: 'SEED',
  type: Type.SEED,
  description: 'Grows into a tree when it lies watered on sand.',
  color: 0x88e788,
  state: 'powder',
  flags: ['passesNeutrons'],
  advection: 0.95,
  airDrag: 0.005,
  airLoss: 0.98,
  loss: 0.8,
  collision: -0.01,
  gravity: 0.05,
  weight: 36,
  hardness: 19,
  photonReflectWavelengths: 0x00000e00,
  heatConduct: 32,
  highTemperature: { limit: 673.15, becomes: 'FIRE' },
}
