import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const clayDust: BuiltInElement = {
  identifier: 'CLST',
  type: Type.CLST,
  description: 'Clumps together, and makes paste with water.',
  color: 0xe4a4a4,
  state: 'powder',
  advection: 0.7,
  airDrag: 0.02,
  collision: 0,
  gravity: 0.2,
  weight: 55,
  meltable: 2,
  hardness: 2,
  heatConduct: 70,
  highTemperature: { limit: 1256, becomes: 'LAVA' },
}
