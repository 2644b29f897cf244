import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const tron: BuiltInElement = {
  identifier: 'TRON',
  type: Type.TRON,
  description: 'A light cycle that steers round obstacles as its tail grows.',
  color: 0xa9ff00,
  menuSection: 'special',
  state: 'solid',
  flags: ['lifeCountsDown', 'diesWithoutLife'],
  hardness: 0,
  heatConduct: 40,
  starts: { temp: 0 },
}
