import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const thermite: BuiltInElement = {
  identifier: 'THRM',
  type: Type.THRM,
  description: 'Burns into very hot molten metal.',
  color: 0xa08090,
  menuSection: 'explosives',
  state: 'powder',
  meltable: 2,
  hardness: 2,
  heatConduct: 211,
}
