import { type BuiltInElement, type Meeting, ParticleFlag, PixelMode, type Rule, type Simulation } from '../../index'
import { catchesFire, scorchWithoutHeat, setAlight } from '../rules/burning'
import { glow } from '../rules/colour'
import { decayIntoLight } from '../rules/decay'
import { cos, reflect, setHeading, sin, slowDown } from '../rules/motion'
import { scan } from '../rules/neighbours'
import { addPressureOn, elementOf, vanish } from '../rules/particle'
import { refract } from '../rules/refraction'
import { setSpectrumColour, WHITE } from '../rules/spectrum'
import { Type } from '../type'

const SPEED = 3
const EIGHTH_OF_A_TURN = 0.7854
const IGNITES_ABOVE = 506

const ignite: Meeting<void> = (sim, id, other) => {
  if (sim.fields.type[other] !== Type.INSL && catchesFire(sim, id, other)) setAlight(sim, id, other)
}

const setOffIsotope: Meeting<void> = (sim, id, isotope) => {
  const fastest = sim.fields.type[isotope] === Type.ISOZ ? 255 : 355
  slowDown(sim, id, 0.9)
  addPressureOn(sim, id, -15)
  decayIntoLight(sim, isotope, Math.trunc(sim.random.between(128, fastest) / 127))
}

function deflect({ fields: { vx, vy }, random }: Simulation, id: number) {
  const angle = random.between(-50, 50) / 1000
  const turnedX = vx[id] * cos(angle) - vy[id] * sin(angle)
  vy[id] = vx[id] * sin(angle) + vy[id] * cos(angle)
  vx[id] = turnedX
}

/** Black coal takes all of the light's heat, and anything else meets it halfway. */
const shareHeat: Meeting<void> = (sim, id, other) => {
  const { type, temp } = sim.fields
  if (!sim.settings.heat) return
  if (type[other] === Type.COAL || type[other] === Type.BCOL) sim.set(other, 'temp', temp[id])
  if (elementOf(sim, other).heatConduct === 0) return
  temp[id] = (temp[id] + temp[other]) / 2
  sim.set(other, 'temp', temp[id])
}

const bounce: Rule<void> = (sim, id, x, y) => {
  const { ctype } = sim.fields
  const mirror = sim.typeAt(x, y)
  if (mirror !== Type.NONE) ctype[id] &= sim.elements.get(mirror).photonReflectWavelengths
  const normal = sim.surfaceAhead(id)?.normal
  if (normal && ctype[id] & WHITE) reflect(sim, id, normal)
  else sim.kill(id)
}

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

  create: (sim, id) => setHeading(sim, id, sim.random.between(0, 7) * EIGHTH_OF_A_TURN, SPEED),
  reactions: [{ with: ['ISOZ', 'ISZS'], chance: 1 / 400, effect: setOffIsotope }],
  update(sim, id, x, y) {
    if ((sim.fields.ctype[id] & WHITE) === 0) return vanish(sim, id)
    if (sim.fields.temp[id] > IGNITES_ABOVE && sim.random.chance(1 / 10)) {
      scan(sim, id, 2, ignite)
      if (!sim.settings.heat) scorchWithoutHeat(sim, id, x, y)
    }
    if (sim.typeAt(x, y) === Type.BGLA) deflect(sim, id)
    return false
  },
  enters: ({ flags }, usual) => (flags.includes('passesLight') ? 'share' : usual),
  stopsAtMatter: true,
  steer(sim, id, x, y) {
    const { flags } = sim.fields
    if ((flags[id] & ParticleFlag.skipMove) === 0) return refract(sim, id, x, y)
    flags[id] &= ~ParticleFlag.skipMove
    return true
  },
  onBlocked: shareHeat,
  bounce,
  graphics({ fields }, id, look) {
    look.mode = PixelMode.add | PixelMode.fireAdd | PixelMode.noDecoration
    setSpectrumColour(look, fields.ctype[id])
    glow(look, 100)
  },
}
