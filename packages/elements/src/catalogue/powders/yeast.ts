import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const yeast: BuiltInElement = {
  identifier: 'YEST',
  type: Type.YEST,
  description: 'Multiplies while it is about as warm as a body.',
  color: 0xeee0c0,
  state: 'powder',
  advection: 0.7,
  airDrag: 0.02,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0,
  gravity: 0.1,
  weight: 80,
  flammable: 15,
  hardness: 31,
  heatConduct: 70,
  highTemperature: { limit: 373, becomes: 'DYST' },
}
