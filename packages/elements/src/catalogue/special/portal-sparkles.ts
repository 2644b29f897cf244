import { type ElementRules, PixelMode, type Simulation } from '../../index'
import { channelOf } from '../rules/channel'
import { cos, sin } from '../rules/motion'

// Four dots orbit a portal that is at work. Each has a byte of `life` for its distance, and of `ctype` for its angle.

const ANGLES = 255
const RADIANS_PER_ANGLE = (Math.SQRT2 * Math.PI) / 180
const DISTANCES_PER_PIXEL = 16

/** How dots travel in a frame, and between which distances one that has arrived starts again. */
export interface Orbit {
  readonly outwards: number
  readonly round: number
  readonly nearestStart: number
  readonly farthestStart: number
}

export function sparkle({ fields: { life, ctype }, random }: Simulation, id: number, isAtWork: boolean, orbit: Orbit) {
  const distances = isAtWork ? life[id] || random.bits() : 0
  const angles = isAtWork ? ctype[id] || random.bits() : 0
  life[id] = ctype[id] = 0
  for (let shift = 0; isAtWork && shift < 32; shift += 8) {
    const distance = ((distances >> shift) & 255) + orbit.outwards
    const hasArrived = distance < 1 || distance > (orbit.outwards > 0 ? 254 : 255)
    const angle = hasArrived ? random.between(0, ANGLES - 1) : (((angles >> shift) & 255) + orbit.round) % ANGLES
    life[id] |= (hasArrived ? random.between(orbit.nearestStart, orbit.farthestStart) : distance) << shift
    ctype[id] |= angle << shift
  }
}

/** Whether a portal is as a turn with no work would leave it. */
export const isDark = (sim: Simulation, id: number) =>
  sim.fields.life[id] === 0 && sim.fields.ctype[id] === 0 && sim.fields.tmp[id] === channelOf(sim, id)

/** `orbits` is the pixel mode of its dots, and `halo` the colour of its glow. */
export const portalLook = (orbits: number, halo: 'fireRed' | 'fireBlue'): ElementRules => ({
  graphics(_sim, _id, look) {
    look.mode = PixelMode.add | PixelMode.debugLines | orbits
    look[halo] = 255
    look.fireAlpha = 8
    return true
  },
  draw(sim, id, canvas, { mode, red, green, blue }) {
    const { type, life, ctype, x, y } = sim.fields
    if (!(mode & orbits) || life[id] === 0) return
    for (let shift = 0; shift < 32; shift += 8) {
      const distance = (life[id] >> shift) & 255
      const radians = ((ctype[id] >> shift) & 255) * RADIANS_PER_ANGLE
      const column = Math.round(x[id]) + Math.trunc((distance / DISTANCES_PER_PIXEL) * cos(radians))
      const row = Math.round(y[id]) + Math.trunc((distance / DISTANCES_PER_PIXEL) * sin(radians))
      if (sim.typeAt(column, row) !== type[id])
        canvas.lighten(column, row, (red << 16) | (green << 8) | blue, 255 - distance)
    }
  },
})
