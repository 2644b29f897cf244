import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const portalIn: BuiltInElement = {
  identifier: 'PRTI',
  type: Type.PRTI,
  description: 'Takes in particles and sparks. Its temperature picks the channel.',
  color: 0xeb5917,
  menuSection: 'special',
  state: 'solid',
  hotAir: -0.005,
  hardness: 0,
  heatConduct: 0,
}
