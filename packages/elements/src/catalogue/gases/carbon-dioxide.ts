import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const carbonDioxide: BuiltInElement = {
  identifier: 'CO2',
  type: Type.CO2,
  description: 'A heavy gas that smothers fire and makes water fizz.',
  color: 0x666666,
  state: 'gas',
  advection: 2,
  airDrag: 0,
  gravity: 0.1,
  diffusion: 1,
  falldown: 1,
  hardness: 0,
  heatConduct: 88,
  lowTemperature: { limit: 194.65, becomes: 'DRIC' },
}
