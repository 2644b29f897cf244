import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const portalOut: BuiltInElement = {
  identifier: 'PRTO',
  type: Type.PRTO,
  description: 'Lets out what entered a portal on the same channel.',
  color: 0x0020eb,
  menuSection: 'special',
  state: 'solid',
  hotAir: 0.005,
  hardness: 0,
  heatConduct: 0,
}
