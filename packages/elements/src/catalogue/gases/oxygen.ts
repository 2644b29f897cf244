import type { BuiltInElement, Meeting, Simulation } from '../../index'
import { FED_BY_HYDROGEN, FED_BY_OXYGEN, FROM_FUSION } from '../rules/burning'
import { scan } from '../rules/neighbours'
import { warm } from '../rules/particle'
import { Type } from '../type'

const HYDROGEN_FLAME = 3473

const isFlame: Meeting<boolean> = ({ fields: { type, tmp } }, _id, other) =>
  type[other] === Type.FIRE || (type[other] === Type.PLSM && (tmp[other] & FROM_FUSION) === 0)

function feed(sim: Simulation, fire: number) {
  const { tmp, temp } = sim.fields
  warm(sim, fire, sim.random.between(0, 99))
  if (tmp[fire] & FED_BY_HYDROGEN) temp[fire] = HYDROGEN_FLAME
  tmp[fire] |= FED_BY_OXYGEN
  sim.wake(fire)
}

const feedIfFire: Meeting<void> = (sim, _id, other) => {
  if (sim.fields.type[other] === Type.FIRE) feed(sim, other)
}

const flare: Meeting<void> = (sim, id) => {
  scan(sim, id, 2, feedIfFire)
  if (sim.replace(id, Type.FIRE)) feed(sim, id)
}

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

  reactions: [{ with: ['FIRE', 'PLSM'], reach: 2, when: isFlame, effect: flare }],
}
