import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const pump: BuiltInElement = {
  identifier: 'PUMP',
  type: Type.PUMP,
  description: 'While on, brings the pressure towards its temperature in Celsius.',
  color: 0x0a0a3b,
  menuSection: 'powered',
  state: 'solid',
  airLoss: 0.95,
  hardness: 9,
  heatConduct: 0,
  starts: { life: 10, temp: 273.15 },
}
