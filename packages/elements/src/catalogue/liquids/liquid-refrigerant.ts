import type { BuiltInElement } from '../../index'
import { refrigerating } from '../rules/refrigerating'
import { Type } from '../type'

export const liquidRefrigerant: BuiltInElement = {
  identifier: 'RFGL',
  type: Type.RFGL,
  description: 'Refrigerant that pressure has made liquid.',
  color: 0x84c2cf,
  state: 'liquid',
  menuVisible: false,
  flags: ['deadly'],
  weight: 10,
  hardness: 21,
  heatConduct: 3,
  lowPressure: { limit: 2, becomes: 'RFRG' },

  ...refrigerating(),
}
