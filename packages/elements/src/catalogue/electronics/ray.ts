import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const ray: BuiltInElement = {
  identifier: 'BRAY',
  type: Type.BRAY,
  description: 'The short-lived beam of a ray emitter.',
  color: 0xffffff,
  menuSection: 'electronics',
  menuVisible: false,
  state: 'solid',
  flags: ['lifeCountsDown', 'diesWithoutLife'],
  hardness: 1,
  heatConduct: 251,
  starts: { life: 30 },
}
