import { type BuiltInElement, PixelMode, type Rule } from '../../index'
import { setColour } from '../rules/colour'
import { emitAt } from '../rules/emission'
import { addCappedPressure, HOTTEST } from '../rules/particle'
import { VIOLENT_WARP_ABOVE } from '../rules/radiation'
import { Type } from '../type'

const TRIES = 5

function isAnchored(type: number) {
  switch (type) {
    case Type.WARP:
    case Type.STKM:
    case Type.STKM2:
    case Type.DMND:
    case Type.CLNE:
    case Type.BCLN:
    case Type.PCLN:
      return true
    default:
      return false
  }
}

const shuffle: Rule<void> = (sim, id, x, y) => {
  const { fields, random } = sim
  for (let tries = 0; tries < TRIES; tries++) {
    const other = sim.matterAt(x + random.between(-1, 1), y + random.between(-1, 1))
    if (other === undefined || other === id || isAnchored(fields.type[other])) continue
    sim.swap(id, other)
    fields.vx[other] = random.between(-2, 1) + 0.5
    fields.vy[other] = random.between(-2, 1)
    fields.life[id] += 4
    return
  }
}

/** `tmp2` is the charge of the exotic matter that it came from. */
export const warp: BuiltInElement = {
  identifier: 'WARP',
  type: Type.WARP,
  description: 'Swaps places with the particles around it.',
  color: 0x101010,
  menuSection: 'nuclear',
  state: 'gas',
  flags: ['lifeCountsDown', 'diesWithoutLife'],
  advection: 0.8,
  airDrag: 0,
  airLoss: 0.9,
  loss: 0.7,
  diffusion: 3,
  heatConduct: 100,

  create({ fields, random }, id) {
    fields.life[id] = random.between(70, 164)
  },
  update(sim, id, x, y) {
    const { temp, tmp2 } = sim.fields
    if (tmp2[id] > VIOLENT_WARP_ABOVE) {
      temp[id] = HOTTEST
      addCappedPressure(sim, id, Math.trunc(tmp2[id] / 5000))
      if (sim.random.chance(1 / 50)) emitAt(sim, id, Type.ELEC)
    }
    if (sim.neighbours.unlike > sim.neighbours.empty) shuffle(sim, id, x, y)
  },
  graphics(_sim, _id, look) {
    setColour(look, 0)
    look.alpha = 0
    look.mode |= PixelMode.noDecoration
    return true
  },
}
