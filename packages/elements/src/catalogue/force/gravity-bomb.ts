import { type BuiltInElement, PixelMode, type Rule } from '../../index'
import { Type } from '../type'

const FUSE = 60
const FLINGS_FROM = 20
const PULLING_MASS = 20
const FLINGING_MASS = -80
const IGNORED: readonly number[] = [Type.NONE, Type.BOMB, Type.GBMB, Type.CLNE, Type.PCLN, Type.DMND]

const isTouched: Rule<boolean> = (sim, _id, x, y) => {
  for (let dx = -1; dx <= 1; dx++)
    for (let dy = -1; dy <= 1; dy++) if (!IGNORED.includes(sim.typeAt(x + dx, y + dy))) return true
  return false
}

/** `life` is its fuse, which a touch lights. It needs Newtonian gravity. */
export const gravityBomb: BuiltInElement = {
  identifier: 'GBMB',
  type: Type.GBMB,
  description: 'Sticks to what it hits, pulls things in, then flings them out.',
  color: 0x1144bb,
  menuSection: 'force',
  state: 'powder',
  flags: ['lifeCountsDown', 'diesAfterCountdown'],
  advection: 0.6,
  airDrag: 0.01,
  airLoss: 0.98,
  collision: 0,
  gravity: 0.1,
  weight: 30,
  hardness: 20,
  heatConduct: 29,
  starts: { temp: 293.15 },

  update(sim, id, x, y) {
    const { life } = sim.fields
    if (life[id] <= 0 && isTouched(sim, id, x, y)) life[id] = FUSE
    if (life[id] > 0) sim.air.mass[sim.air.cellAt(x, y)] = life[id] > FLINGS_FROM ? PULLING_MASS : FLINGING_MASS
  },
  rest: { when: (sim, id, x, y) => !isTouched(sim, id, x, y) },
  refusesMove: ({ fields }, id) => fields.life[id] > 0,
  graphics({ fields }, id, look) {
    look.mode |= fields.life[id] > 0 ? PixelMode.spark : PixelMode.flare
  },
}
