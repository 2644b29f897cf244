import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const virus: BuiltInElement = {
  identifier: 'VIRS',
  type: Type.VIRS,
  description: 'Turns what it touches into more of itself. Soap cures it.',
  color: 0xfe11f6,
  state: 'liquid',
  flags: ['deadly'],
  weight: 31,
  hardness: 20,
  heatConduct: 251,
  lowTemperature: { limit: 305, becomes: 'VRSS' },
  highTemperature: { limit: 673, becomes: 'VRSG' },
  starts: { temp: 345.15, tmp4: 250 },
  carriesTypeIn: ['tmp2'],
}
