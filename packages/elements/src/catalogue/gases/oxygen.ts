import type { BuiltInElement, Meeting, Simulation } from '../../index'
import { FED_BY_HYDROGEN, FED_BY_OXYGEN } from '../rules/burning'
import { flareUp, isFlame, OXYHYDROGEN_FLAME } from '../rules/flaring'
import { emit, type Fusion, fusing, HOTTEST } from '../rules/fusion'
import { scan } from '../rules/neighbours'
import { warm } from '../rules/particle'
import { WHITE } from '../rules/spectrum'
import { Type } from '../type'

function feed(sim: Simulation, fire: number) {
  const { tmp, temp } = sim.fields
  warm(sim, fire, sim.random.between(0, 99))
  if (tmp[fire] & FED_BY_HYDROGEN) temp[fire] = OXYHYDROGEN_FLAME
  tmp[fire] |= FED_BY_OXYGEN
  sim.wake(fire)
}

const feedIfFire: Meeting<void> = (sim, _id, other) => {
  if (sim.fields.type[other] === Type.FIRE) feed(sim, other)
}

const flare: Meeting<void> = (sim, id) => {
  scan(sim, id, 2, feedIfFire)
  flareUp(sim, id, FED_BY_OXYGEN)
}

/** It takes Newtonian gravity too, and leaves the pressure at its highest. */
const FUSION: Fusion = {
  tempAbove: 9973.15,
  pressureAbove: 250,
  product: Type.BRMT,
  light: WHITE,
  makesPlasma: true,
  addsPressure: 0,
}
const FUSES_ABOVE_PULL = 20
const HIGHEST_PRESSURE = 256
const fuse = fusing(FUSION)

export const oxygen: BuiltInElement = {
  identifier: 'O2',
  type: Type.O2,
  name: 'OXYG',
  description: 'Flares up near a flame, and makes it hotter.',
  color: 0x80a0ff,
  state: 'gas',
  advection: 2,
  airDrag: 0,
  diffusion: 3,
  hardness: 0,
  heatConduct: 70,
  lowTemperature: { limit: 90, becomes: 'LO2' },

  reactions: [{ with: ['FIRE', 'PLSM'], reach: 2, when: (sim, _id, other) => isFlame(sim, other), effect: flare }],
  updatesOnly: { tempAbove: FUSION.tempAbove },
  update(sim, id, x, y) {
    const pull = sim.gravityAt(x, y, 0, 1)
    if (pull.x ** 2 + pull.y ** 2 <= FUSES_ABOVE_PULL ** 2 || !fuse(sim, id, x, y)) return
    emit(sim, x, y, Type.GRVT, HOTTEST)
    sim.air.addPressure(x, y, HIGHEST_PRESSURE - sim.air.pressureAt(x, y))
  },
}
