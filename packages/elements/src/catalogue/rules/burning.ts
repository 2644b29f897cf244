import { type Meeting, type Reaction, type Rule, type Simulation, Wall } from '../../index'
import { Type } from '../type'
import { scan } from './neighbours'
import { addPressureOn, becomeFor, elementOf, pressureOn, vanish, warm } from './particle'

/** The bits of a flame's `tmp`. */
export const FED_BY_HYDROGEN = 1
export const FED_BY_OXYGEN = 2
export const FROM_FUSION = 4

/** Coal whose `life` is below this is alight. */
export const COAL_BURNS_BELOW = 100

/** The roll that a source of heat makes for a fuel. Only an explosive burns with no air beside the source. */
export const catchesFire: Meeting<boolean> = (sim, _source, fuel) => {
  const { flammable, explosive } = elementOf(sim, fuel)
  if (flammable === 0 || (explosive === 0 && sim.neighbours.empty === 0)) return false
  return sim.random.chance(Math.trunc(flammable + 10 * pressureOn(sim, fuel)) / 1000)
}

export const setAlight: Meeting<void> = (sim, source, fuel) => {
  const { flammable, explosive } = elementOf(sim, fuel)
  if (!sim.changeType(fuel, Type.FIRE)) return
  const { fields } = sim
  fields.life[fuel] = sim.random.between(180, 259)
  fields.tmp[fuel] = 0
  fields.ctype[fuel] = 0
  fields.temp[fuel] = sim.elements.get(Type.FIRE).starts.temp ?? 0
  warm(sim, fuel, Math.floor(flammable / 2))
  if (explosive !== 0) addPressureOn(sim, source, 0.25)
}

/** Lights whatever is flammable within two pixels. */
export const ignition: Reaction = {
  with: ({ flammable }) => flammable !== 0,
  reach: 2,
  when: catchesFire,
  effect: setAlight,
}

/** Coal does not go up in flames, but starts to smoulder. */
export const kindling: Reaction = {
  with: ['COAL', 'BCOL'],
  reach: 2,
  chance: 1 / 500,
  when: ({ fields }, _flame, coal) => fields.life[coal] > COAL_BURNS_BELOW,
  effect({ fields }, _flame, coal) {
    fields.life[coal] = COAL_BURNS_BELOW - 1
  },
}

/** A flame that had both hydrogen and oxygen leaves steam. Returns whether this one did. */
export function endAsSteam(sim: Simulation, id: number) {
  const both = FED_BY_HYDROGEN | FED_BY_OXYGEN
  if ((sim.fields.tmp[id] & both) !== both) return false
  becomeFor(sim, id, Type.WTRV, 0)
  sim.fields.ctype[id] = Type.FIRE
  return true
}

const melts: Meeting<boolean> = (sim, source, other) => {
  const { type } = sim.fields
  const isFlame = type[source] === Type.FIRE || type[source] === Type.PLSM
  if (isFlame && (type[other] === Type.METL || type[other] === Type.SALT)) return false
  return sim.random.chance((elementOf(sim, other).meltable * Math.max(1, Math.trunc(pressureOn(sim, other)))) / 1000)
}

const melt: Meeting<boolean> = (sim, source, other) => {
  const { type, life, ctype } = sim.fields
  if (type[source] === Type.LAVA && life[source] <= 0) {
    becomeFor(sim, source, Type.STNE, 0)
    ctype[source] = 0
    return true
  }
  ctype[other] = type[other] === Type.SAND ? Type.GLAS : type[other]
  becomeFor(sim, other, Type.LAVA, sim.random.between(240, 359))
  return false
}

const quench: Meeting<boolean> = (sim, source, other) => {
  const { type, ctype } = sim.fields
  const isFrozen = type[other] === Type.ICEI || type[other] === Type.SNOW
  if (!isFrozen && type[other] !== Type.WATR && type[other] !== Type.DSTW && type[other] !== Type.SLTW) return false
  sim.changeType(other, isFrozen ? Type.WATR : Type.NONE)
  if (type[source] === Type.FIRE) return vanish(sim, source)
  if (type[source] !== Type.LAVA) return false
  becomeFor(sim, source, Type.STNE, 0)
  if (!isFrozen) ctype[source] = 0
  return false
}

const scorch: Meeting<boolean> = (sim, source, other) => {
  const { x, y } = sim.fields
  const wall = sim.walls.get(Math.round(x[other]) >> 2, Math.round(y[other]) >> 2)
  if (wall !== Wall.none && wall !== Wall.streamline) return false
  return melts(sim, source, other) ? melt(sim, source, other) : quench(sim, source, other)
}

/** With heat off, a flame melts what is near by chance, and water puts it out. */
export const scorchWithoutHeat: Rule = (sim, id) => scan(sim, id, 2, scorch)
