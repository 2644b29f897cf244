import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const virusGas: BuiltInElement = {
  identifier: 'VRSG',
  type: Type.VRSG,
  description: 'The virus, boiled into a gas that burns.',
  color: 0xfe68fe,
  menuVisible: false,
  state: 'gas',
  flags: ['deadly'],
  flammable: 500,
  hardness: 0,
  heatConduct: 251,
  lowTemperature: { limit: 673, becomes: 'VIRS' },
  starts: { temp: 795.15, tmp4: 250 },
  carriesTypeIn: ['tmp2'],
}
