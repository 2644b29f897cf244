import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const decelerator: BuiltInElement = {
  identifier: 'DCEL',
  type: Type.DCEL,
  description: 'Slows down the particles beside it.',
  color: 0x99cc00,
  menuSection: 'force',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,
}
