import { type BuiltInElement, PixelMode } from '../../index'
import { glow, tint } from '../rules/colour'
import { Type } from '../type'

const GLOWS_FROM = 810.15

/** `tmp2` is its shade. */
export const rock: BuiltInElement = {
  identifier: 'ROCK',
  type: Type.ROCK,
  description: 'Solid ground that resists acid, and melts into ores.',
  color: 0x727272,
  state: 'solid',
  flags: ['glowsHot'],
  airLoss: 0.94,
  meltable: 5,
  hardness: 1,
  heatConduct: 200,
  highTemperature: { limit: 1943.15, becomes: 'LAVA' },
  highPressure: { limit: 120, becomes: 'STNE' },

  create({ fields, random }, id) {
    fields.tmp2[id] = random.between(0, 10)
  },
  graphics({ fields: { temp, tmp2 } }, id, look) {
    const shade = 6 * (tmp2[id] - 7)
    tint(look, shade, shade, shade)
    if (temp[id] < GLOWS_FROM) return
    look.mode |= PixelMode.fireAdd
    glow(look, Math.trunc((temp[id] - GLOWS_FROM) / 45))
  },
}
