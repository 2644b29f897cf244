import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const lightning: BuiltInElement = {
  identifier: 'LIGH',
  type: Type.LIGH,
  description: 'A branching bolt that heats and sparks what it strikes.',
  color: 0xffffc0,
  menuSection: 'explosives',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
}
