import { type BuiltInElement, PixelMode } from '../../index'
import { glow, setColour } from '../rules/colour'
import { createRamp } from '../rules/ramp'
import { Type } from '../type'

const flameColour = createRamp(
  [0, 0x000000],
  [0.1, 0x0a0917],
  [0.2, 0x19163c],
  [0.3, 0x28285e],
  [0.4, 0x343e77],
  [0.6, 0x49769a],
  [0.8, 0x57a0b4],
  [1, 0x5ec4c6],
)

export const coldFlame: BuiltInElement = {
  identifier: 'HFLM',
  type: Type.HFLM,
  name: 'CFLM',
  description: 'A flame as cold as anything can be.',
  color: 0x8080ff,
  menuSection: 'explosives',
  state: 'gas',
  flags: ['lifeCountsDown', 'diesWithoutLife'],
  advection: 0.9,
  airDrag: 0.04,
  airLoss: 0.97,
  loss: 0.2,
  collision: 0,
  gravity: -0.1,
  diffusion: 0,
  hotAir: 0.0005,
  weight: 2,
  hardness: 1,
  heatConduct: 88,
  starts: { temp: 0 },

  create({ fields, random }, id) {
    fields.life[id] = random.between(50, 199)
  },
  afterTransition({ fields, random }, id, _from, cause) {
    if (cause === 'lowTemperature' || cause === 'highTemperature') fields.life[id] = random.between(120, 169)
  },
  graphics({ fields }, id, look) {
    look.mode = PixelMode.fireAdd
    setColour(look, flameColour(fields.life[id] >> 1))
    glow(look, 255)
  },
}
