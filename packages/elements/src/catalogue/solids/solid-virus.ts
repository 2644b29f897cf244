import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const solidVirus: BuiltInElement = {
  identifier: 'VRSS',
  type: Type.VRSS,
  description: 'The virus, frozen but still catching.',
  color: 0xd408cd,
  menuVisible: false,
  state: 'solid',
  flags: ['deadly'],
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 305, becomes: 'VIRS' },
  starts: { tmp4: 250 },
  carriesTypeIn: ['tmp2'],
}
