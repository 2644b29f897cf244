import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const forceRay: BuiltInElement = {
  identifier: 'FRAY',
  type: Type.FRAY,
  description: 'When sparked, pushes or pulls the particles in its line.',
  color: 0x00bbff,
  menuSection: 'force',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  starts: { temp: 293.15 },
}
