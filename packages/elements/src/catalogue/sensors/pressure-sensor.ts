import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const pressureSensor: BuiltInElement = {
  identifier: 'PSNS',
  type: Type.PSNS,
  description: 'Makes a spark when the pressure passes its temperature in Celsius.',
  color: 0xdb2020,
  menuSection: 'sensors',
  state: 'solid',
  airLoss: 0.96,
  hardness: 1,
  heatConduct: 0,
  starts: { temp: 277.15 },
}
