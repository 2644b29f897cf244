import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const storage: BuiltInElement = {
  identifier: 'STOR',
  type: Type.STOR,
  description: 'Holds one particle, and lets it go when sparked.',
  color: 0x50dfdf,
  menuSection: 'powered',
  state: 'solid',
  flags: ['noCtypeDraw'],
  hardness: 1,
  heatConduct: 0,
  carriesTypeIn: ['ctype', 'tmp'],
}
