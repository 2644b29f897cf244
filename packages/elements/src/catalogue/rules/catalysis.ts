import type { Meeting, Reaction, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { emitAt } from './emission'
import { addPressureOn, pressureOn, warm } from './particle'
import { promote } from './shielding'
import { AROUND, AROUND_X, AROUND_Y } from './surroundings'

const FULLY_ACTIVE_AT = 1773.15
const CRACKS_FROM = Math.fround(473.15)
const FUSES_ABOVE = Math.fround(773.15)
const TRANSMUTES_ABOVE = Math.fround(1273.15)
const FUSION_SPECTRUM = 0x7c0000

/** Some reactions go faster the hotter the platinum is. */
const isActive = ({ fields, random }: Simulation, id: number) => {
  const activity = fields.temp[id] / FULLY_ACTIVE_AT
  return random.chance(activity * activity)
}

/** What platinum does to one neighbour alone. */
export const catalysing: readonly Reaction[] = [
  {
    with: ['SHLD1', 'SHLD2', 'SHLD3'],
    when: ({ fields }, _id, shield) => fields.life[shield] === 0,
    effect: (sim, _id, shield) => promote(sim, shield, sim.fields.type[shield]),
  },
  { with: ['ISOZ', 'ISZS'], otherBecomes: 'PLUT', effect: (sim, _id, other) => emitAt(sim, other, Type.PHOT) },
  {
    with: 'GAS',
    when: (sim, id, gas) => sim.fields.temp[gas] >= CRACKS_FROM && pressureOn(sim, gas) > 2 && isActive(sim, id),
    otherBecomes: 'INSL',
    effect: (sim, id) => warm(sim, id, 60),
  },
  {
    with: 'BREC',
    when: (sim, id, scrap) =>
      sim.fields.temp[scrap] > TRANSMUTES_ABOVE && pressureOn(sim, scrap) > 50 && isActive(sim, id),
    otherBecomes: 'EXOT',
    effect(sim, id, other) {
      warm(sim, id, -30)
      warm(sim, other, -30)
    },
  },
  { with: 'SMKE', when: isActive, otherBecomes: 'CO2' },
  { with: 'RSST', when: isActive, effect: (sim, _id, resist) => void sim.replace(resist, Type.BIZR) },
]

/** A reaction of two of the platinum's neighbours. Returns whether it took place. */
type Joining = (sim: Simulation, platinum: number, first: number, other: number) => boolean

function becomeWarmer(sim: Simulation, id: number, type: number, kelvin: number) {
  sim.changeType(id, type)
  warm(sim, id, kelvin)
}

const fuse: Meeting<void> = (sim, hydrogen, other) => {
  becomeWarmer(sim, other, Type.NBLE, 1000)
  becomeWarmer(sim, hydrogen, Type.NEUT, 1000)
  addPressureOn(sim, other, 10)
  const kelvin = sim.fields.temp[other]
  const light = emitAt(sim, other, Type.PHOT, kelvin)
  if (light !== undefined) {
    sim.fields.ctype[light] = FUSION_SPECTRUM
    sim.fields.tmp[light] = 1
  }
  if (sim.random.chance(1 / 10)) emitAt(sim, other, Type.ELEC, kelvin)
}

const joinHydrogen: Joining = (sim, platinum, hydrogen, other) => {
  const { type, life, temp } = sim.fields
  if (type[other] === Type.DESL) {
    sim.changeType(other, Type.WATR)
    sim.changeType(hydrogen, Type.OIL)
  } else if (type[other] === Type.O2 && life[platinum] === 0) {
    becomeWarmer(sim, other, Type.DSTW, 5)
    becomeWarmer(sim, hydrogen, Type.DSTW, 5)
    sim.spark(platinum)
  } else {
    const isHot = Math.min(temp[other], temp[hydrogen]) > FUSES_ABOVE
    if (type[other] !== Type.H2 || !isHot || !sim.random.chance(1 / 1000)) return false
    fuse(sim, hydrogen, other)
  }
  return true
}

const joinSteam: Joining = (sim, _platinum, steam, coal) => {
  const { type, temp } = sim.fields
  const isHot = Math.min(temp[coal], temp[steam]) > CRACKS_FROM
  if (type[coal] !== Type.BCOL || !isHot || pressureOn(sim, coal) <= 7) return false
  sim.changeType(coal, Type.OIL)
  sim.kill(steam)
  return true
}

/** Offers each other neighbour to the first one of a type, until a pair reacts. */
function joining(type: number, join: Joining): Rule<void> {
  return (sim, id, x, y) => {
    let first: number | undefined
    for (let side = 0; side < AROUND && first === undefined; side++)
      if (sim.typeAt(x + AROUND_X[side], y + AROUND_Y[side]) === type)
        first = sim.matterAt(x + AROUND_X[side], y + AROUND_Y[side])
    for (let side = 0; side < AROUND && first !== undefined; side++) {
      const other = sim.matterAt(x + AROUND_X[side], y + AROUND_Y[side])
      if (other !== undefined && other !== first && join(sim, id, first, other)) return
    }
  }
}

export const hydrogenate = joining(Type.H2, joinHydrogen)
export const liquefyCoal = joining(Type.WTRV, joinSteam)
