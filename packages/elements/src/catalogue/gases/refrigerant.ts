import type { BuiltInElement } from '../../index'
import { refrigerating } from '../rules/refrigerating'
import { Type } from '../type'

export const refrigerant: BuiltInElement = {
  identifier: 'RFRG',
  type: Type.RFRG,
  description: 'Heats up when it is squeezed, and cools when it is let go.',
  color: 0x72d2d4,
  state: 'gas',
  flags: ['deadly'],
  advection: 1.2,
  airDrag: 0,
  diffusion: 1.3,
  hotAir: 0.0001,
  hardness: 21,
  heatConduct: 3,
  highPressure: { limit: 2, becomes: 'RFGL' },

  ...refrigerating(),
}
