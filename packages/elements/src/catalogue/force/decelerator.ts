import type { BuiltInElement } from '../../index'
import { clamp } from '../rules/particle'
import { scalingSpeed } from '../rules/pushing'
import { Type } from '../type'

/** `life` is the percentage that it takes off in each frame, and 0 stands for about 9. */
export const decelerator: BuiltInElement = {
  identifier: 'DCEL',
  type: Type.DCEL,
  description: 'Slows down the particles beside it.',
  color: 0x99cc00,
  menuSection: 'force',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,

  ...scalingSpeed((life) => (life === 0 ? 1 / 1.1 : 1 - clamp(life, 0, 100) / 100)),
}
