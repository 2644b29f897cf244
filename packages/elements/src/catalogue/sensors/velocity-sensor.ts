import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const velocitySensor: BuiltInElement = {
  identifier: 'VSNS',
  type: Type.VSNS,
  description: 'Makes a spark when something near moves fast enough.',
  color: 0x7c9c00,
  menuSection: 'sensors',
  state: 'solid',
  airLoss: 0.96,
  hardness: 1,
  heatConduct: 0,
  starts: { temp: 277.15, tmp2: 2 },
}
