import {
  type Element,
  type ElementRules,
  type Look,
  type Meeting,
  type Passage,
  PixelMode,
  type Simulation,
  type Vector,
} from '../../index'
import { Type } from '../type'
import { isClone } from './cloning'
import { cos, reflect, sin } from './motion'

/** The `life` of exotic matter does not count down, but tells whether neutrons have hit it. */
export const ExoticLife = { normal: 1000, irradiated: 1500 } as const

/** Warp whose `tmp2` is above this is hot, and gives off electrons. */
export const VIOLENT_WARP_ABOVE = 2000

/** A clone that has yet to learn takes the particle that bounces off it as its model. */
export const teachClone: Meeting<void> = ({ fields: { type, ctype } }, id, other) => {
  if (isClone(type[other]) && ctype[other] === 0) ctype[other] = type[id]
}

/** Turns a particle back from a surface of this type. Ceramic is matt, and tilts the normal a little at random. */
export function rebound(sim: Simulation, id: number, mirror: number, normal: Readonly<Vector>) {
  if (mirror !== Type.CRMC) return reflect(sim, id, normal)
  const roughness = sim.random.between(-50, 50) / 100
  const tilt = roughness * roughness * roughness
  reflect(sim, id, { x: normal.x * cos(tilt) + normal.y * sin(tilt), y: normal.y * cos(tilt) - normal.x * sin(tilt) })
}

/** What finds no surface to bounce off is absorbed. */
export const bounceOrDie: ElementRules['bounce'] = (sim, id, x, y) => {
  const normal = sim.surfaceAhead(id)?.normal
  if (normal) rebound(sim, id, sim.typeAt(x, y), normal)
  else sim.kill(id)
}

const OPAQUE_TO_ALL: readonly number[] = [
  Type.DMND,
  Type.INSL,
  Type.VOID,
  Type.PVOD,
  Type.VIBR,
  Type.BVBR,
  Type.PRTI,
  Type.PRTO,
]

/** Protons and gravitons fly through almost anything. */
export const penetrate = ({ type }: Element, usual: Passage) => (OPAQUE_TO_ALL.includes(type) ? usual : 'share')

/** The `graphics` of an element whose particles all have one halo. */
export const haloOf =
  (mode: 'fireAdd' | 'fireBlend', colour: number, alpha: number) => (_sim: Simulation, _id: number, look: Look) => {
    look.mode |= PixelMode[mode]
    look.fireRed = colour >> 16
    look.fireGreen = (colour >> 8) & 255
    look.fireBlue = colour & 255
    look.fireAlpha = alpha
    return true
  }

const PACKED_BY_ELECTRONS_TO = 6000

/** An electron packs heavy water tighter, and takes all of its heat. */
export function chargeHeavyWater(sim: Simulation, water: number) {
  if (sim.fields.life[water] < PACKED_BY_ELECTRONS_TO) sim.fields.life[water]++
  sim.set(water, 'temp', 0)
}

const HIGHEST_TYPE = 511
const isTypeNumber = (value: number) => value > 0 && value <= HIGHEST_TYPE

/** Radiation makes resist into the element that it has learnt, or else hardens or softens it. */
export function developResist(sim: Simulation, resist: number) {
  const { type, ctype, tmp } = sim.fields
  const learnt = ctype[resist]
  const carried = tmp[resist]
  if (!isTypeNumber(learnt)) sim.changeType(resist, type[resist] === Type.RSST ? Type.RSSS : Type.RSST)
  else if (sim.replace(resist, learnt) && isTypeNumber(carried)) {
    if (sim.elements.get(learnt).carriesTypeIn.includes('ctype')) ctype[resist] = carried
  }
}
