import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const deadYeast: BuiltInElement = {
  identifier: 'DYST',
  type: Type.DYST,
  description: 'What heat or radiation leaves of yeast.',
  color: 0xbbb0a0,
  menuVisible: false,
  state: 'powder',
  advection: 0.7,
  airDrag: 0.02,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0,
  gravity: 0.1,
  weight: 80,
  flammable: 20,
  heatConduct: 70,
  highTemperature: { limit: 473, becomes: 'DUST' },
}
