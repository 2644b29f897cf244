import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const coldExplosive: BuiltInElement = {
  identifier: 'C5',
  type: Type.C5,
  name: 'C-5',
  description: 'An explosive that is set off by cold.',
  color: 0x2050e0,
  menuSection: 'explosives',
  state: 'solid',
  flags: ['passesLight', 'yieldsToNeutrons', 'lifeCountsDown'],
  hardness: 1,
  heatConduct: 88,
}
