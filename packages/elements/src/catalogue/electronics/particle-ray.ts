import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const particleRay: BuiltInElement = {
  identifier: 'CRAY',
  type: Type.CRAY,
  description: 'When sparked, draws a line of the element that it holds.',
  color: 0xbbff00,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  carriesTypeIn: ['ctype'],
}
