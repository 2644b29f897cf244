import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const electromagneticPulse: BuiltInElement = {
  identifier: 'EMP',
  type: Type.EMP,
  description: 'When sparked, damages all electronics that are at work.',
  color: 0x66aaff,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['lifeCountsDown'],
  hardness: 3,
  heatConduct: 121,
}
