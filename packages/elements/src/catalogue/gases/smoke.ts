import { type BuiltInElement, PixelMode } from '../../index'
import { glow, setColour } from '../rules/colour'
import { Type } from '../type'

export const smoke: BuiltInElement = {
  identifier: 'SMKE',
  type: Type.SMKE,
  description: 'What a cool flame leaves. Plants turn it into oxygen.',
  color: 0x222222,
  state: 'gas',
  flags: ['lifeCountsDown', 'diesAfterCountdown'],
  advection: 0.9,
  airDrag: 0.04,
  airLoss: 0.97,
  loss: 0.2,
  collision: 0,
  gravity: -0.1,
  diffusion: 0,
  hotAir: 0.001,
  falldown: 1,
  hardness: 1,
  heatConduct: 88,
  highTemperature: { limit: 625, becomes: 'FIRE' },
  starts: { temp: 615.15 },

  graphics(_sim, _id, look) {
    look.mode = PixelMode.fireBlend
    setColour(look, 0x373737)
    glow(look, 75)
    return true
  },
}
