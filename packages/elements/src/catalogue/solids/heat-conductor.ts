import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const heatConductor: BuiltInElement = {
  identifier: 'HEAC',
  type: Type.HEAC,
  description: 'Spreads heat very fast, even over small gaps.',
  color: 0xcb6351,
  state: 'solid',
  meltable: 1,
  hardness: 0,
  heatConduct: 251,
  highTemperature: { limit: 1887.15 },
}
