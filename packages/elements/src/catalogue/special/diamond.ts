import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const diamond: BuiltInElement = {
  identifier: 'DMND',
  type: Type.DMND,
  description: 'Nothing melts, burns, eats or breaks it.',
  color: 0xccffff,
  state: 'solid',
  menuSection: 'special',
  hardness: 0,
  heatConduct: 186,
}
