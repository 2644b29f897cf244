import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const heatSwitch: BuiltInElement = {
  identifier: 'HSWC',
  type: Type.HSWC,
  description: 'Conducts heat only while it is switched on.',
  color: 0x3b0a0a,
  menuSection: 'powered',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,
}
