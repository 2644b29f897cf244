import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const stickman: BuiltInElement = {
  identifier: 'STKM',
  type: Type.STKM,
  description: 'A figure that the arrow keys steer.',
  color: 0xffe0a0,
  state: [],
  flags: ['noCtypeDraw'],
  advection: 0.5,
  airLoss: 0.2,
  newtonianGravity: 0,
  hardness: 0,
  heatConduct: 0,
  highTemperature: { limit: 620, becomes: 'FIRE' },
  starts: { life: 100, temp: 309.75 },
  carriesTypeIn: ['ctype'],
}
