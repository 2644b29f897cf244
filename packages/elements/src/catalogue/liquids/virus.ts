import { type BuiltInElement, PixelMode } from '../../index'
import { infectious, VIRUS_BOILS_ABOVE, VIRUS_FREEZES_BELOW } from '../rules/virus'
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
  lowTemperature: { limit: VIRUS_FREEZES_BELOW, becomes: 'VRSS' },
  highTemperature: { limit: VIRUS_BOILS_ABOVE, becomes: 'VRSG' },
  starts: { temp: 345.15, tmp4: 250 },
  carriesTypeIn: ['tmp2'],

  ...infectious,
  graphics(_sim, _id, look) {
    look.mode |= PixelMode.blur | PixelMode.noDecoration
    return true
  },
}
