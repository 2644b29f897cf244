import { type BuiltInElement, type Meeting, PixelMode, type Rule, type Simulation } from '../../index'
import { attack, mayAttack } from '../rules/caustic'
import { setColour } from '../rules/colour'
import { tryLevelling } from '../rules/levelling'
import { scan } from '../rules/neighbours'
import { clamp, pressureOn, recast, warm } from '../rules/particle'
import { Type } from '../type'

const STRONGEST = 100
const BOILS_ABOVE = Math.fround(393.15)
/** For each quarter of its strength but the last. */
const DILUTED_COLOURS = [0x334cd8, 0x5883e8, 0x7dbaf7]

const isBoilingHot = ({ fields }: Simulation, id: number) =>
  fields.life[id] < STRONGEST && fields.temp[id] > BOILS_ABOVE
const isFreezing = ({ fields }: Simulation, id: number) => fields.temp[id] < Math.fround(273.15 - fields.life[id] / 4)

/** Boiling takes its water, and leaves it stronger. Returns whether all of it has gone. */
function boil(sim: Simulation, id: number) {
  const { fields, random } = sim
  if (pressureOn(sim, id) >= 10 || !random.chance(1 / 20)) return false
  if (random.chance(1 / (fields.life[id] + 1))) return recast(sim, id, Type.BOYL)
  warm(sim, id, -20 / ++fields.life[id])
  return false
}

function freeze(sim: Simulation, id: number) {
  if (!recast(sim, id, Type.ICEI)) return false
  sim.fields.ctype[id] = Type.BASE
  sim.fields.life[id] = 0
  return true
}

const act: Rule<boolean> = (sim, id) => {
  const { life, tmp } = sim.fields
  tmp[id] = 0
  life[id] = clamp(life[id], 1, STRONGEST)
  if (isBoilingHot(sim, id) && boil(sim, id)) return true
  if (isFreezing(sim, id) && freeze(sim, id)) return true
  if (scan(sim, id, 1, attack)) return true
  for (let tries = 0; tries < 2 && life[id] > 1; tries++) tryLevelling(sim, id, Type.BASE, life, 1)
  return false
}

const givesWork: Meeting<boolean> = (sim, id, other) => {
  const { type, life } = sim.fields
  return type[other] === Type.BASE ? life[other] < life[id] : mayAttack(sim, id, other)
}

const isIdle: Rule<boolean> = (sim, id) => {
  const { life, tmp } = sim.fields
  if (tmp[id] !== 0 || life[id] < 1 || life[id] > STRONGEST) return false
  return !isBoilingHot(sim, id) && !isFreezing(sim, id) && !scan(sim, id, 1, givesWork)
}

/** `life` is its strength, and `tmp` is 1 in a frame in which it has eaten something. */
export const base: BuiltInElement = {
  identifier: 'BASE',
  type: Type.BASE,
  description: 'A caustic liquid that neutralises acid and corrodes metals.',
  color: 0x90d5ff,
  state: 'liquid',
  flags: ['deadly'],
  advection: 0.5,
  airLoss: 0.97,
  loss: 0.96,
  gravity: 0.08,
  weight: 16,
  hardness: 0,
  heatConduct: 31,
  heatCapacity: 1.5,
  starts: { life: 76 },

  update: act,
  rest: { when: isIdle },
  graphics({ fields: { life, tmp } }, id, look) {
    const quarter = Math.max(0, Math.ceil(life[id] / 25) - 1)
    if (quarter < DILUTED_COLOURS.length) setColour(look, DILUTED_COLOURS[quarter])
    look.mode |= tmp[id] === 1 ? PixelMode.blur | PixelMode.spark : PixelMode.blur
  },
}
