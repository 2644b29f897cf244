import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const frame: BuiltInElement = {
  identifier: 'FRME',
  type: Type.FRME,
  description: 'Lets a piston move a whole row of particles.',
  color: 0x999988,
  menuSection: 'force',
  state: 'solid',
  hardness: 0,
  heatConduct: 0,
}
