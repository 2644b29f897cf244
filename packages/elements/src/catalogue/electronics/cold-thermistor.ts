import type { BuiltInElement } from '../../index'
import { selfCooling } from '../rules/cooling'
import { Type } from '../type'

export const coldThermistor: BuiltInElement = {
  identifier: 'PTCT',
  type: Type.PTCT,
  description: 'Conducts only while it is below 100 °C.',
  color: 0x405050,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['conducts', 'lifeCountsDown'],
  meltable: 1,
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 1687, becomes: 'LAVA' },

  ...selfCooling,
}
