import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const switchGate: BuiltInElement = {
  identifier: 'SWCH',
  type: Type.SWCH,
  description: 'Conducts only while on. PSCN turns it on, and NSCN off.',
  color: 0x103b11,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,
}
