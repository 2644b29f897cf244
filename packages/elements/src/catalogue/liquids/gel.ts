import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const gel: BuiltInElement = {
  identifier: 'GEL',
  type: Type.GEL,
  description: 'A sticky liquid that gets runnier as it soaks up water.',
  color: 0xff9900,
  state: 'liquid',
  flags: ['yieldsToNeutrons', 'lifeCountsDown'],
  weight: 35,
  hardness: 19,
  heatConduct: 29,
  starts: { temp: 293.15 },
}
