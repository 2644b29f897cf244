import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const liquidOxygen: BuiltInElement = {
  identifier: 'LO2',
  type: Type.LO2,
  name: 'LOXY',
  description: 'Very cold, and burns at the first touch of a flame.',
  color: 0x80a0ef,
  state: 'liquid',
  flammable: 5000,
  hardness: 0,
  heatConduct: 70,
  highTemperature: { limit: 90.1, becomes: 'O2' },
  starts: { temp: 80 },
}
