import { type BuiltInElement, PixelMode, type Simulation } from '../../index'
import { endAsSteam, flaming, scorchWithoutHeat } from '../rules/burning'
import { glow, setColour } from '../rules/colour'
import { becomeFor } from '../rules/particle'
import { createRamp } from '../rules/ramp'
import { Type } from '../type'

const SMOKES_BELOW = 625

const flameColour = createRamp([0, 0x000000], [0.5, 0x60300f], [0.9, 0xdfbf6f], [1, 0xaf9f0f])

function light({ fields, random }: Simulation, id: number) {
  fields.life[id] = random.between(120, 169)
}

export const fire: BuiltInElement = {
  identifier: 'FIRE',
  type: Type.FIRE,
  description: 'Lights what can burn, and ends in smoke.',
  color: 0xff1000,
  state: 'gas',
  menuSection: 'explosives',
  flags: ['lifeCountsDown', 'diesWithoutLife'],
  advection: 0.9,
  airDrag: 0.04,
  airLoss: 0.97,
  loss: 0.2,
  collision: 0,
  gravity: -0.1,
  diffusion: 0,
  hotAir: 0.001,
  falldown: 1,
  weight: 2,
  hardness: 1,
  heatConduct: 88,
  highTemperature: { limit: 2773, becomes: 'PLSM' },
  starts: { temp: 695.15 },
  carriesTypeIn: ['ctype'],

  role: 'fire',
  create: light,
  afterTransition(sim, id, from, cause) {
    const { ctype, tmp, tmp2, tmp3, tmp4 } = sim.fields
    light(sim, id)
    if (cause === 'lowPressure' || cause === 'highPressure') return
    tmp[id] = 0
    if (from === Type.SEED) ctype[id] = tmp2[id] = tmp3[id] = tmp4[id] = 0
  },
  reactions: flaming,
  updatesOnly: { lifeUpTo: 1 },
  update(sim, id) {
    if (endAsSteam(sim, id)) return
    if (sim.fields.temp[id] < SMOKES_BELOW) becomeFor(sim, id, Type.SMKE, sim.random.between(250, 269))
  },
  withoutHeat: scorchWithoutHeat,
  graphics({ fields }, id, look) {
    look.mode = PixelMode.fireAdd
    setColour(look, flameColour(fields.life[id]))
    glow(look, 255)
  },
}
