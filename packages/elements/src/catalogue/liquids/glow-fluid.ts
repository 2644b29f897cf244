import { type BuiltInElement, type Meeting, PixelMode, type Rule } from '../../index'
import { tint } from '../rules/colour'
import { flickerOf } from '../rules/flicker'
import { becomeFor, clamp, vanish } from '../rules/particle'
import { Type } from '../type'

const DARK_BELOW = 307.15
const DIMMEST = 64

const makeHeavyWater: Meeting<boolean> = (sim, id, water) => {
  becomeFor(sim, water, Type.DEUT, 10)
  return vanish(sim, id)
}

const makeResist: Meeting<boolean> = (sim, id, gel) => {
  sim.fields.tmp[gel] = 0
  return vanish(sim, id)
}

const takeReadings: Rule<void> = ({ air, fields: { ctype, tmp, vx, vy } }, id, x, y) => {
  const cell = air.cellAt(x, y)
  ctype[id] = Math.max(0, 16 * air.pressure[cell])
  tmp[id] = Math.trunc(Math.abs(16 * (air.vx[cell] + air.vy[cell]))) + Math.trunc(Math.abs(64 * (vx[id] + vy[id])))
}

const channelFor = (reading: number) => clamp(Math.trunc(DIMMEST + reading), 0, 255)
const haloFor = (reading: number) => Math.trunc(16 + clamp(reading, 0, 128) / 2)

/** Red is its heat, green the pressure in `ctype`, and blue the motion in `tmp`. `life` is its pause after a photon. */
export const glowFluid: BuiltInElement = {
  identifier: 'GLOW',
  type: Type.GLOW,
  description: 'A liquid whose light shows its pressure, heat and speed.',
  color: 0x445464,
  state: 'liquid',
  flags: ['passesLight', 'lifeCountsDown'],
  advection: 0.3,
  airDrag: 0.02,
  loss: 0.8,
  gravity: 0.15,
  weight: 40,
  hardness: 2,
  heatConduct: 44,
  starts: { temp: 315.15 },

  reactions: [
    { with: 'WATR', chance: 1 / 400, effect: makeHeavyWater },
    { with: 'GEL', otherBecomes: 'RSST', effect: makeResist },
  ],
  update: takeReadings,
  rest: { pressureDrift: 1 / 64 },
  graphics(sim, id, look) {
    const { temp, ctype, tmp } = sim.fields
    const heat = temp[id] - DARK_BELOW
    look.red = channelFor(heat)
    look.green = channelFor(ctype[id])
    look.blue = channelFor(tmp[id])
    look.fireRed = haloFor(heat)
    look.fireGreen = haloFor(ctype[id])
    look.fireBlue = haloFor(tmp[id])
    look.fireAlpha = 64
    const shines = look.red + look.green + look.blue > 256 + flickerOf(sim, id, 1, 32)
    look.mode = shines ? PixelMode.fireAdd | PixelMode.glow | PixelMode.add : look.mode | PixelMode.blur
    if (shines) tint(look, -54, -54, -54)
  },
}
