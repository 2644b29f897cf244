import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const repeller: BuiltInElement = {
  identifier: 'RPEL',
  type: Type.RPEL,
  description: 'Pushes particles away when warm, and draws them in when cold.',
  color: 0x99cc00,
  menuSection: 'force',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  starts: { temp: 293.15 },
}
