import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const rock: BuiltInElement = {
  identifier: 'ROCK',
  type: Type.ROCK,
  description: 'Solid ground that resists acid, and melts into ores.',
  color: 0x727272,
  state: 'solid',
  flags: ['glowsHot'],
  airLoss: 0.94,
  meltable: 5,
  hardness: 1,
  heatConduct: 200,
  highTemperature: { limit: 1943.15, becomes: 'LAVA' },
  highPressure: { limit: 120, becomes: 'STNE' },
}
