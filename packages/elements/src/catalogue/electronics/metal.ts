import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const metal: BuiltInElement = {
  identifier: 'METL',
  type: Type.METL,
  description: 'Carries sparks and heat, and melts when very hot.',
  color: 0x404060,
  state: 'solid',
  menuSection: 'electronics',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  meltable: 1,
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 1273, becomes: 'LAVA' },
}
