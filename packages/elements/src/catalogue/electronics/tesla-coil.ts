import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const teslaCoil: BuiltInElement = {
  identifier: 'TESC',
  type: Type.TESC,
  description: 'Throws lightning when it is sparked.',
  color: 0x707040,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  hardness: 1,
  heatConduct: 251,
}
