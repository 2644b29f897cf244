import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const delay: BuiltInElement = {
  identifier: 'DLAY',
  type: Type.DLAY,
  description: 'Holds a spark back for a frame for each degree Celsius.',
  color: 0x753590,
  menuSection: 'powered',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  starts: { temp: 277.15 },
}
