import { type BuiltInElement, PixelMode } from '../../index'
import { glow } from '../rules/colour'
import { Type } from '../type'

export const brick: BuiltInElement = {
  identifier: 'BRCK',
  type: Type.BRCK,
  description: 'A building block. Great pressure breaks it into stone.',
  color: 0x808080,
  state: 'solid',
  flags: ['glowsHot'],
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 1223, becomes: 'LAVA' },
  highPressure: { limit: 8.8, becomes: 'STNE' },

  graphics({ fields }, id, look) {
    if (fields.tmp[id] !== 1) return
    look.mode |= PixelMode.fireAdd
    look.blue += 100
    glow(look, 40)
  },
}
