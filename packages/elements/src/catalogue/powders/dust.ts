import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const dust: BuiltInElement = {
  identifier: 'DUST',
  type: Type.DUST,
  description: 'Light enough to blow away. It burns weakly.',
  color: 0xffe0a0,
  state: 'powder',
  advection: 0.7,
  airDrag: 0.02,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0,
  gravity: 0.1,
  weight: 85,
  flammable: 10,
  photonReflectWavelengths: 0x3fffffc0,
  heatConduct: 70,
}
