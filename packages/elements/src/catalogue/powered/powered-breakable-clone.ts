import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const poweredBreakableClone: BuiltInElement = {
  identifier: 'PBCN',
  type: Type.PBCN,
  description: 'A switchable clone that pressure breaks.',
  color: 0x3b1d0a,
  menuSection: 'powered',
  state: 'solid',
  flags: ['passesLight', 'noCtypeDraw'],
  airLoss: 0.97,
  loss: 0.5,
  hardness: 12,
  heatConduct: 251,
  carriesTypeIn: ['ctype'],
}
