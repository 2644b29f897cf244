import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const instantConductor: BuiltInElement = {
  identifier: 'INST',
  type: Type.INST,
  description: 'Carries a spark along its whole length at once.',
  color: 0x404039,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['lifeCountsDown'],
  meltable: 1,
  hardness: 1,
  heatConduct: 251,
}
