import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const electron: BuiltInElement = {
  identifier: 'ELEC',
  type: Type.ELEC,
  description: 'Sparks conductors, and splits water into its gases.',
  color: 0xdfefff,
  state: 'energy',
  flags: ['lifeCountsDown', 'diesAfterCountdown'],
  hardness: 0,
  heatConduct: 251,
  starts: { temp: 495.15 },
}
