import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const gunpowder: BuiltInElement = {
  identifier: 'GUNP',
  type: Type.GUNP,
  name: 'GUN',
  description: 'Explodes at a flame or a spark, even with no air.',
  color: 0xc0c0d0,
  state: 'powder',
  menuSection: 'explosives',
  advection: 0.7,
  airDrag: 0.02,
  loss: 0.8,
  gravity: 0.1,
  weight: 85,
  flammable: 600,
  explosive: 1,
  hardness: 10,
  heatConduct: 97,
  highTemperature: { limit: 673, becomes: 'FIRE' },
}
