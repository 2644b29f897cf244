import type { BuiltInElement } from '../../index'
import { clamp } from '../rules/particle'
import { scalingSpeed } from '../rules/pushing'
import { Type } from '../type'

/** `life` is the percentage that it adds in each frame, and 0 stands for 10. */
export const accelerator: BuiltInElement = {
  identifier: 'ACEL',
  type: Type.ACEL,
  description: 'Speeds up the particles beside it.',
  color: 0x0099cc,
  menuSection: 'force',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,

  ...scalingSpeed((life) => (life === 0 ? 1.1 : 1 + clamp(life, 0, 1000) / 100)),
}
