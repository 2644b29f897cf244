import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const rayEmitter: BuiltInElement = {
  identifier: 'ARAY',
  type: Type.ARAY,
  description: 'Fires a ray away from the spark that touches it.',
  color: 0xffbb00,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
}
