import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const graviton: BuiltInElement = {
  identifier: 'GRVT',
  type: Type.GRVT,
  description: 'A flying particle that pulls by Newtonian gravity.',
  color: 0x00ee76,
  state: 'energy',
  flags: ['lifeCountsDown', 'diesAfterCountdown'],
  hardness: 1,
  heatConduct: 61,
  starts: { tmp: 7 },
}
