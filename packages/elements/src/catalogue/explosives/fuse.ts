import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const fuse: BuiltInElement = {
  identifier: 'FUSE',
  type: Type.FUSE,
  description: 'Burns slowly along its length, once heat or a spark lights it.',
  color: 0x0a5706,
  menuSection: 'explosives',
  state: 'solid',
  hardness: 19,
  heatConduct: 200,
  starts: { life: 50, tmp: 50 },
}
