import { type BuiltInElement, PixelMode } from '../../index'
import { infectious, VIRUS_FREEZES_BELOW } from '../rules/virus'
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
  highTemperature: { limit: VIRUS_FREEZES_BELOW, becomes: 'VIRS' },
  starts: { tmp4: 250 },
  carriesTypeIn: ['tmp2'],

  ...infectious,
  graphics(_sim, _id, look) {
    look.mode |= PixelMode.noDecoration
    return true
  },
}
