import type { BuiltInElement } from '../../index'
import { decayingInVacuum } from '../rules/decay'
import { Type } from '../type'

export const solidIsotope: BuiltInElement = {
  identifier: 'ISZS',
  type: Type.ISZS,
  description: 'Frozen isotope, which turns into light as the liquid does.',
  color: 0x662089,
  state: 'solid',
  menuSection: 'nuclear',
  flags: ['passesLight'],
  hotAir: -0.0007,
  meltable: 1,
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 300, becomes: 'ISOZ' },
  starts: { temp: 140 },

  ...decayingInVacuum,
}
