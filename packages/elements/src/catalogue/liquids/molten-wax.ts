import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const moltenWax: BuiltInElement = {
  identifier: 'MWAX',
  type: Type.MWAX,
  description: 'Burns slowly, and sets again as it cools.',
  color: 0xe0e0aa,
  state: 'liquid',
  advection: 0.3,
  airDrag: 0.02,
  airLoss: 0.95,
  loss: 0.8,
  gravity: 0.15,
  hotAir: 0.000001,
  weight: 25,
  flammable: 5,
  hardness: 2,
  heatConduct: 44,
  lowTemperature: { limit: 318, becomes: 'WAX' },
  highTemperature: { limit: 673, becomes: 'FIRE' },
  starts: { temp: 323.15 },
}
