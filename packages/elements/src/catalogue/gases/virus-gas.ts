import { type BuiltInElement, PixelMode } from '../../index'
import { glow } from '../rules/colour'
import { infectious, VIRUS_BOILS_ABOVE } from '../rules/virus'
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
  lowTemperature: { limit: VIRUS_BOILS_ABOVE, becomes: 'VIRS' },
  starts: { temp: 795.15, tmp4: 250 },
  carriesTypeIn: ['tmp2'],

  ...infectious,
  graphics(_sim, _id, look) {
    look.mode = PixelMode.fireBlend | PixelMode.noDecoration
    glow(look, 125, 1 / 2)
    return true
  },
}
