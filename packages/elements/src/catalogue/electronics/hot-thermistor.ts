import type { BuiltInElement } from '../../index'
import { selfCooling } from '../rules/cooling'
import { Type } from '../type'

export const hotThermistor: BuiltInElement = {
  identifier: 'NTCT',
  type: Type.NTCT,
  description: 'Conducts only while it is above 100 °C.',
  color: 0x505040,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['conducts', 'lifeCountsDown'],
  meltable: 1,
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 1687, becomes: 'LAVA' },

  ...selfCooling,
}
