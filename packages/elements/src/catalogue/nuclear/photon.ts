import {
  type BuiltInElement,
  type Element,
  type Meeting,
  ParticleFlag,
  type Passage,
  PixelMode,
  type Rule,
  type Simulation,
} from '../../index'
import { glow } from '../rules/colour'
import { decayIntoLight } from '../rules/decay'
import { FilterMode, filtered } from '../rules/filtering'
import { burnAround } from '../rules/fission'
import { bounceLight, shareHeat } from '../rules/light-bouncing'
import { enterMatter } from '../rules/light-entering'
import { cos, scatter, setHeading, sin, slowDown } from '../rules/motion'
import { addPressureOn, vanish } from '../rules/particle'
import { developResist } from '../rules/radiation'
import { refract } from '../rules/refraction'
import { bandAt, setSpectrumColour, WHITE } from '../rules/spectrum'
import { Type } from '../type'

const SPEED = 3
const EIGHTH_OF_A_TURN = 0.7854
const IGNITES_ABOVE = 506
const BIZARRE: readonly number[] = [Type.BIZR, Type.BIZRG, Type.BIZRS]
/** These let light in only at times. */
const SHUTTERS: readonly number[] = [Type.LCRY, Type.GPMP]

const setOffIsotope: Meeting<void> = (sim, id, isotope) => {
  const fastest = sim.fields.type[isotope] === Type.ISOZ ? 255 : 355
  slowDown(sim, id, 0.9)
  addPressureOn(sim, id, -15)
  decayIntoLight(sim, isotope, Math.trunc(sim.random.between(128, fastest) / 127))
}

const jostle: Meeting<void> = ({ fields: { vx, vy }, random }, id) => {
  vx[id] += random.between(-500, 500) / 1000
  vy[id] += random.between(-500, 500) / 1000
}

function deflect({ fields: { vx, vy }, random }: Simulation, id: number) {
  const angle = random.between(-50, 50) / 1000
  const turnedX = vx[id] * cos(angle) - vy[id] * sin(angle)
  vy[id] = vx[id] * sin(angle) + vy[id] * cos(angle)
  vx[id] = turnedX
}

/** Quartz throws light all ways and splits white into colours. Light does not age in it. */
function sparkle(sim: Simulation, id: number) {
  const { ctype, life } = sim.fields
  scatter(sim, id, SPEED)
  if ((ctype[id] & WHITE) === WHITE) ctype[id] = bandAt(sim.random.between(0, 25))
  if (life[id] !== 0) life[id]++
}

const crossMatter: Rule<boolean> = (sim, id, x, y) => {
  const medium = sim.matterAt(x, y)
  if (medium === undefined) return false
  const type = sim.fields.type[medium]
  if (type === Type.QRTZ || type === Type.PQRT) sparkle(sim, id)
  else if (type === Type.BGLA) deflect(sim, id)
  if (type !== Type.RSST) return false
  developResist(sim, medium)
  return vanish(sim, id)
}

function passageInto({ type, flags, swallows }: Element, usual: Passage) {
  if (SHUTTERS.includes(type)) return usual
  const wouldDisplace = usual === 'swap' && type !== Type.NONE && !swallows
  return flags.includes('passesLight') || BIZARRE.includes(type) || wouldDisplace ? 'share' : usual
}

/** `ctype` is its spectrum. */
export const photon: BuiltInElement = {
  identifier: 'PHOT',
  type: Type.PHOT,
  description: 'Light. It bounces off most things, and glass splits it into colours.',
  color: 0xffffff,
  state: 'energy',
  flags: ['passesLight', 'lifeCountsDown', 'diesAfterCountdown'],
  hardness: 0,
  heatConduct: 251,
  starts: { ctype: WHITE, life: 680, temp: 1195.15 },

  create(sim, id, x, y) {
    const { type, ctype } = sim.fields
    setHeading(sim, id, sim.random.between(0, 7) * EIGHTH_OF_A_TURN, SPEED)
    const medium = sim.matterAt(x, y)
    if (medium !== undefined && type[medium] === Type.FILT) ctype[id] = filtered(sim, medium, ctype[id])
  },
  keepsHeatFrom: { with: 'FILT' },
  reactions: [
    { with: ['ISOZ', 'ISZS'], chance: 1 / 400, effect: setOffIsotope },
    { with: 'FILT', when: ({ fields }, _id, filter) => fields.tmp[filter] === FilterMode.scatter, effect: jostle },
  ],
  update(sim, id, x, y) {
    if ((sim.fields.ctype[id] & WHITE) === 0) return vanish(sim, id)
    if (sim.fields.temp[id] > IGNITES_ABOVE && sim.random.chance(1 / 10)) burnAround(sim, id, x, y)
    return crossMatter(sim, id, x, y)
  },
  enters: passageInto,
  stopsAtMatter: true,
  steer(sim, id, x, y) {
    const { flags } = sim.fields
    if ((flags[id] & ParticleFlag.skipMove) === 0) return refract(sim, id, x, y)
    flags[id] &= ~ParticleFlag.skipMove
    return true
  },
  // Breakable metal is a half-silvered mirror.
  slipsInto: (sim, id, x, y) =>
    (sim.typeAt(x, y) === Type.BMTL && sim.random.chance(1 / 2)) ||
    sim.typeAt(sim.fields.x[id], sim.fields.y[id]) === Type.BMTL,
  onEnter: enterMatter,
  onBlocked: shareHeat,
  bounce: bounceLight,
  graphics({ fields: { ctype, flags } }, id, look) {
    look.mode = PixelMode.add | PixelMode.fireAdd | (flags[id] & ParticleFlag.decorated ? 0 : PixelMode.noDecoration)
    setSpectrumColour(look, ctype[id])
    glow(look, 100)
  },
}
