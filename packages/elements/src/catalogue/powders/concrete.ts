import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const concrete: BuiltInElement = {
  identifier: 'CNCT',
  type: Type.CNCT,
  description: 'A heavy powder that stacks in straight columns.',
  color: 0xc0c0c0,
  state: 'powder',
  flags: ['glowsHot'],
  weight: 55,
  meltable: 2,
  hardness: 2,
  heatConduct: 100,
  highTemperature: { limit: 1123, becomes: 'LAVA' },
}
