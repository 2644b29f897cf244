import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const iron: BuiltInElement = {
  identifier: 'IRON',
  type: Type.IRON,
  description: 'A conductor that rusts in salt, water and oxygen.',
  color: 0x707070,
  state: 'solid',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  meltable: 1,
  hardness: 49,
  heatConduct: 251,
  highTemperature: { limit: 1687, becomes: 'LAVA' },
}
