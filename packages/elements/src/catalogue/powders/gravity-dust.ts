import { type BuiltInElement, type Look, PixelMode, type Simulation } from '../../index'
import { glow, setColour, tint } from '../rules/colour'
import { Type } from '../type'

const GLOW_FRAMES = 48

const isMoving = ({ fields: { vx, vy } }: Simulation, id: number) => vx[id] ** 2 + vy[id] ** 2 >= 0.1

/** Falls from `height` to 0 and climbs back, by 1 in each frame. */
const wave = (frame: number, height: number) => Math.abs((frame % (2 * height)) - height)

function showMotion({ fields, frame }: Simulation, id: number, look: Look) {
  const vx = fields.vx[id]
  const vy = fields.vy[id]
  const ebb = wave(frame, 60)
  const flow = wave(frame + 60, 60)
  setColour(look, 0x141414)
  if (vx > 0) tint(look, vx * ebb, vx * flow, vx * ebb)
  else tint(look, -vx * ebb, -vx * ebb, -vx * flow)
  if (vy > 0) tint(look, vy * flow, vy * ebb, vy * ebb)
  else tint(look, -vy * wave(frame, 30), -vy * wave(frame + 30, 30), -vy * wave(frame, 30))
}

export const gravityDust: BuiltInElement = {
  identifier: 'GRAV',
  type: Type.GRAV,
  description: 'Very light dust whose colour shows how it moves.',
  color: 0x202020,
  state: 'powder',
  flags: ['lifeCountsDown'],
  advection: 0.7,
  airDrag: 0,
  airLoss: 1,
  loss: 1,
  collision: 0,
  gravity: 0,
  weight: 85,
  flammable: 10,
  heatConduct: 70,

  update(sim, id) {
    const { life } = sim.fields
    if (life[id] === 0 && isMoving(sim, id) && sim.random.chance(1 / 512)) life[id] = GLOW_FRAMES
  },
  rest: { when: (sim, id) => !isMoving(sim, id) },
  graphics(sim, id, look) {
    const { life } = sim.fields
    showMotion(sim, id, look)
    look.mode = PixelMode.add
    if (life[id] === 0) return
    look.mode |= PixelMode.fireAdd | PixelMode.glow | PixelMode.flare
    look.alpha = 4 * (life[id] + 15)
    glow(look, look.alpha, 3)
  },
}
