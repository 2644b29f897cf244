import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const lifeSensor: BuiltInElement = {
  identifier: 'LSNS',
  type: Type.LSNS,
  description: 'Makes a spark when a life nearby passes its temperature in Celsius.',
  color: 0x336699,
  menuSection: 'sensors',
  state: 'solid',
  airLoss: 0.96,
  hardness: 1,
  heatConduct: 0,
  starts: { temp: 277.15, tmp2: 2 },
}
