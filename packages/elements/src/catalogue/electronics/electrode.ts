import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const electrode: BuiltInElement = {
  identifier: 'ETRD',
  type: Type.ETRD,
  description: 'When sparked, throws an arc of plasma to the nearest other one.',
  color: 0x404040,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['conducts', 'lifeCountsDown'],
  hardness: 1,
  heatConduct: 251,
}
