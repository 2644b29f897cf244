import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const liquidNitrogen: BuiltInElement = {
  identifier: 'LNTG',
  type: Type.LNTG,
  name: 'LN2',
  description: 'A very cold liquid that vanishes as it warms.',
  color: 0x80a0df,
  state: 'liquid',
  hardness: 0,
  heatConduct: 70,
  lowTemperature: { limit: 63, becomes: 'NICE' },
  highTemperature: { limit: 77, becomes: 'NONE', shiftsWithPressure: true },
  starts: { temp: 70.15 },
}
