import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const platinum: BuiltInElement = {
  identifier: 'PTNM',
  type: Type.PTNM,
  description: 'A fast conductor, and a catalyst for many reactions.',
  color: 0xd5e0eb,
  state: 'solid',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown', 'sparesEmbers'],
  meltable: 1,
  hardness: 0,
  heatConduct: 251,
  highTemperature: { limit: 2041.15, becomes: 'LAVA' },
}
