import { type BuiltInElement, type Meeting, ParticleFlag, PixelMode } from '../../index'
import { burst, launchGravity } from '../rules/fireworks'
import { createRamp } from '../rules/ramp'
import { Type } from '../type'

/** The stages in `tmp`. `life` is the time that it has left to fly. */
const FLYING = 1
const BURSTING = 2

const burstColour = createRamp(
  [0, 0xff00ff],
  [0.2, 0x0000ff],
  [0.4, 0x00ffff],
  [0.6, 0x00ff00],
  [0.8, 0xffff00],
  [1, 0xff0000],
)

const launch: Meeting<void> = (sim, id) => {
  const { tmp, life, vx, vy } = sim.fields
  const down = launchGravity(sim, id)
  const pull = Math.sqrt(down.x * down.x + down.y * down.y)
  tmp[id] = FLYING
  life[id] = sim.random.between(20, 29)
  const thrust = pull === 0 ? 0 : (0.2 * (life[id] + 20)) / pull
  vx[id] -= thrust * down.x
  vy[id] -= thrust * down.y
}

export const rocket: BuiltInElement = {
  identifier: 'FIRW',
  type: Type.FIRW,
  description: 'Takes off when lit, and bursts into coloured sparks.',
  color: 0xffa040,
  menuSection: 'explosives',
  state: 'powder',
  flags: ['lifeCountsDown'],
  advection: 0.2,
  airDrag: 0.01,
  airLoss: 0.96,
  gravity: 0.1,
  weight: 55,
  hardness: 28,
  heatConduct: 70,

  reactions: [{ with: ['FIRE', 'PLSM', 'THDR'], when: ({ fields }, id) => fields.tmp[id] < FLYING, effect: launch }],
  update(sim, id) {
    const { tmp, life, flags } = sim.fields
    if (tmp[id] >= BURSTING) return burst(sim, id, burstColour(sim.random.between(0, 199)))
    if (tmp[id] === FLYING && life[id] <= 0) tmp[id] = BURSTING
    else if (tmp[id] === FLYING) flags[id] &= ~ParticleFlag.stagnant
    return false
  },
  rest: { when: ({ fields }, id) => fields.tmp[id] < FLYING },
  graphics({ fields }, id, look) {
    if (fields.tmp[id] >= FLYING) look.mode |= PixelMode.glow
  },
}
