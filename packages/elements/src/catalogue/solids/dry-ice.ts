import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const dryIce: BuiltInElement = {
  identifier: 'DRIC',
  type: Type.DRIC,
  description: 'Frozen carbon dioxide. It warms straight into gas.',
  color: 0xe0e0e0,
  state: 'solid',
  hotAir: -0.0005,
  hardness: 20,
  heatConduct: 2,
  highTemperature: { limit: 195.65, becomes: 'CO2' },
  starts: { temp: 172.65 },
}
