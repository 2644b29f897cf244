import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const tnt: BuiltInElement = {
  identifier: 'BANG',
  type: Type.BANG,
  name: 'TNT',
  description: 'A solid explosive that goes off all at once.',
  color: 0xc05050,
  menuSection: 'explosives',
  state: 'solid',
  flags: ['yieldsToNeutrons'],
  hardness: 1,
  heatConduct: 88,
}
