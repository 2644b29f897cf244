import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const titanium: BuiltInElement = {
  identifier: 'TTAN',
  type: Type.TTAN,
  description: 'A strong conductor that shuts out air and absorbs neutrons.',
  color: 0x909090,
  state: 'solid',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  meltable: 1,
  hardness: 48,
  heatConduct: 251,
  highTemperature: { limit: 1941, becomes: 'LAVA' },
}
