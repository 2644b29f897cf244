import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const gold: BuiltInElement = {
  identifier: 'GOLD',
  type: Type.GOLD,
  description: 'A conductor that carries sparks over gaps and undoes rust.',
  color: 0xdcad2c,
  state: 'solid',
  flags: ['conducts', 'passesNeutrons', 'glowsHot', 'lifeCountsDown'],
  meltable: 1,
  hardness: 0,
  photonReflectWavelengths: 0x3c038100,
  heatConduct: 251,
  highTemperature: { limit: 1337, becomes: 'LAVA' },
}
