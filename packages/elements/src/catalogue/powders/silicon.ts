import { type BuiltInElement, PixelMode, type Simulation } from '../../index'
import { setColour } from '../rules/colour'
import { conductFromAfar } from '../rules/long-range'
import { Type } from '../type'

const PALETTE = [
  0x5a6679, 0x6878a1, 0xabbfdd, 0x838490, 0xbccddf, 0x82a0d2, 0x5b6680, 0x232c3b, 0x485067, 0x8b9ab6, 0xadb1c1,
  0xc3c6d1, 0x8594ad, 0x262f47, 0xa9aebc, 0xc2e1f7,
]
const PHASES = 4096

// From its lowest bits up, `tmp` has a phase (12 bits), two places in the palette (4 each) and the phase's step.
const phaseOf = (glitter: number) => glitter & (PHASES - 1)
const shadeOf = (glitter: number) => (glitter >> 12) & 15
const nextShadeOf = (glitter: number) => (glitter >> 16) & 15
const stepOf = (glitter: number) => glitter >>> 20

function startGlitter({ fields, random }: Simulation, id: number) {
  fields.tmp[id] = random.between(0x100000, 0x9fffff)
}

function advanceGlitter({ fields: { tmp }, random }: Simulation, id: number) {
  const step = stepOf(tmp[id])
  const phase = phaseOf(tmp[id]) + step
  if (phase < PHASES) tmp[id] += step
  else tmp[id] = (step << 20) | (random.between(0, 15) << 16) | (nextShadeOf(tmp[id]) << 12) | phaseOf(phase)
}

const meanColour = (a: number, b: number) => (a & b) + (((a ^ b) & 0xfefefe) >> 1)

export const silicon: BuiltInElement = {
  identifier: 'SLCN',
  type: Type.SLCN,
  description: 'A glittering powder that carries sparks across gaps.',
  color: 0xbccddf,
  state: 'powder',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  gravity: 0.27,
  hardness: 0,
  heatConduct: 100,
  highTemperature: { limit: 3538.15, becomes: 'LAVA' },

  create: startGlitter,
  update(sim, id, x, y) {
    const { tmp, temp } = sim.fields
    if (tmp[id] === 0) startGlitter(sim, id)
    advanceGlitter(sim, id)
    if (temp[id] < 373.15) conductFromAfar(sim, id, x, y)
  },
  graphics({ fields }, id, look) {
    const glitter = fields.tmp[id]
    const colour = PALETTE[shadeOf(glitter)]
    setColour(look, phaseOf(glitter) < PHASES / 2 ? colour : meanColour(colour, PALETTE[nextShadeOf(glitter)]))
    const glint = (glitter & 0xffff) * (glitter >>> 16)
    if (glint % 887 === 0) look.mode |= PixelMode.flare | PixelMode.glow
    if (glint % 593 === 0) look.mode |= PixelMode.spark
  },
}
