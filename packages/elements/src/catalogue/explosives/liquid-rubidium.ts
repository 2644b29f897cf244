import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const liquidRubidium: BuiltInElement = {
  identifier: 'LRBD',
  type: Type.LRBD,
  description: 'Molten rubidium. It conducts, and explodes in water.',
  color: 0xaaaaaa,
  menuSection: 'explosives',
  state: 'liquid',
  flags: ['conducts', 'lifeCountsDown'],
  advection: 0.3,
  airDrag: 0.02,
  airLoss: 0.95,
  loss: 0.8,
  gravity: 0.15,
  hotAir: 0.000001,
  weight: 45,
  flammable: 1000,
  explosive: 1,
  hardness: 2,
  heatConduct: 170,
  lowTemperature: { limit: 311, becomes: 'RBDM' },
  highTemperature: { limit: 961, becomes: 'FIRE' },
  starts: { temp: 340.15 },
}
