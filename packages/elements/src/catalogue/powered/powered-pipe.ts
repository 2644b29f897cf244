import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const poweredPipe: BuiltInElement = {
  identifier: 'PPIP',
  type: Type.PPIP,
  description: 'A pipe that sparks can start, stop and reverse.',
  color: 0x444466,
  menuSection: 'powered',
  state: 'solid',
  flags: ['lifeCountsDown'],
  airLoss: 0.95,
  hardness: 0,
  heatConduct: 251,
  starts: { life: 60 },
  carriesTypeIn: ['ctype'],
}
