import { type BuiltInElement, PixelMode } from '../../index'
import { endAsSteam, flaming, scorchWithoutHeat } from '../rules/burning'
import { glow, setColour } from '../rules/colour'
import { becomeFor } from '../rules/particle'
import { createRamp } from '../rules/ramp'
import { Type } from '../type'

const plasmaColour = createRamp([0, 0x000000], [0.25, 0x301040], [0.5, 0x301060], [0.9, 0xafffff], [1, 0xafffff])

export const plasma: BuiltInElement = {
  identifier: 'PLSM',
  type: Type.PLSM,
  description: 'The hottest flame there is.',
  color: 0xbb99ff,
  state: 'gas',
  flags: ['lifeCountsDown', 'diesWithoutLife'],
  advection: 0.9,
  airDrag: 0.04,
  airLoss: 0.97,
  loss: 0.2,
  collision: 0,
  gravity: -0.1,
  diffusion: 0.3,
  hotAir: 0.001,
  hardness: 0,
  heatConduct: 5,
  starts: { temp: 9999 },
  carriesTypeIn: ['ctype'],

  create({ fields, random }, id) {
    fields.life[id] = random.between(50, 199)
  },
  afterTransition({ fields, random }, id, _from, cause) {
    if (cause === 'lowTemperature' || cause === 'highTemperature') fields.life[id] = random.between(120, 169)
  },
  reactions: flaming,
  updatesOnly: { lifeUpTo: 1 },
  update(sim, id) {
    if (sim.fields.ctype[id] === Type.NBLE) becomeFor(sim, id, Type.NBLE, 0)
    else endAsSteam(sim, id)
  },
  withoutHeat: scorchWithoutHeat,
  stacksFreely: true,
  graphics({ fields }, id, look) {
    look.mode = PixelMode.glow | PixelMode.add | PixelMode.fireAdd
    setColour(look, plasmaColour(fields.life[id]))
    glow(look, 255)
  },
}
