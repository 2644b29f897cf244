import type { BuiltInElement } from '../../index'
import { decayingInVacuum } from '../rules/decay'
import { Type } from '../type'

export const isotope: BuiltInElement = {
  identifier: 'ISOZ',
  type: Type.ISOZ,
  description: 'A liquid that turns into light in a vacuum, or when light hits it.',
  color: 0xaa30d0,
  state: 'liquid',
  menuSection: 'nuclear',
  flags: ['passesLight', 'yieldsToNeutrons'],
  weight: 24,
  hardness: 0,
  heatConduct: 29,
  lowTemperature: { limit: 160, becomes: 'ISZS' },
  starts: { temp: 293.15 },

  ...decayingInVacuum,
}
