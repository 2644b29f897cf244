import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const duplicatorRay: BuiltInElement = {
  identifier: 'DRAY',
  type: Type.DRAY,
  description: 'When sparked, copies the row of particles in front of it.',
  color: 0xffaa22,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  carriesTypeIn: ['ctype'],
}
