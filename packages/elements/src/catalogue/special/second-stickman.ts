import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const secondStickman: BuiltInElement = {
  identifier: 'STKM2',
  type: Type.STKM2,
  name: 'STK2',
  description: 'A figure that the W, A, S and D keys steer.',
  color: 0x6464ff,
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
