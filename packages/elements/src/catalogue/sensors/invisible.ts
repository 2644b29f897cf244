import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const invisible: BuiltInElement = {
  identifier: 'INVIS',
  type: Type.INVIS,
  name: 'INVS',
  description: 'Lets particles through while it is under pressure.',
  color: 0x00cccc,
  menuSection: 'sensors',
  state: 'solid',
  flags: ['passesLight', 'passesNeutrons'],
  hardness: 15,
  heatConduct: 164,
}
