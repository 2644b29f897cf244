import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const rubidium: BuiltInElement = {
  identifier: 'RBDM',
  type: Type.RBDM,
  description: 'A soft conductor that explodes in water.',
  color: 0xcccccc,
  menuSection: 'explosives',
  state: 'solid',
  flags: ['conducts', 'lifeCountsDown'],
  flammable: 1000,
  explosive: 1,
  meltable: 50,
  hardness: 1,
  heatConduct: 240,
  highTemperature: { limit: 312, becomes: 'LRBD' },
}
