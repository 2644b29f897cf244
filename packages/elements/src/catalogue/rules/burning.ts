import type { Meeting, Reaction, Simulation } from '../../index'
import { Type } from '../type'
import { addPressureOn, becomeFor, elementOf, pressureOn, warm } from './particle'

export { scorchWithoutHeat } from './scorching'

/** The bits of a flame's `tmp`. */
export const FED_BY_HYDROGEN = 1
export const FED_BY_OXYGEN = 2
export const FROM_FUSION = 4

/** Coal whose `life` is below this is alight. */
export const COAL_BURNS_BELOW = 100

/** The roll that a source of heat makes for a fuel. Only an explosive burns with no air, and no wet sponge does. */
export const catchesFire: Meeting<boolean> = (sim, _source, fuel) => {
  const { flammable, explosive, type } = elementOf(sim, fuel)
  if (flammable === 0 || (explosive === 0 && sim.neighbours.empty === 0)) return false
  if (type === Type.SPNG && sim.fields.life[fuel] !== 0) return false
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
const kindling: Reaction = {
  with: ['COAL', 'BCOL'],
  reach: 2,
  chance: 1 / 500,
  when: ({ fields }, _flame, coal) => fields.life[coal] > COAL_BURNS_BELOW,
  effect({ fields }, _flame, coal) {
    fields.life[coal] = COAL_BURNS_BELOW - 1
  },
}

/** Thermite turns to molten metal that keeps itself hot, or now and then goes off with a bang. */
export const meltingThermite: Reaction = {
  with: 'THRM',
  reach: 2,
  otherBecomes: 'LAVA',
  effect(sim, _source, thermite) {
    const { temp, ctype, life, tmp } = sim.fields
    temp[thermite] = 3500
    if (sim.random.chance(1 / 500)) {
      ctype[thermite] = Type.BMTL
      addPressureOn(sim, thermite, 50)
    } else {
      ctype[thermite] = Type.THRM
      life[thermite] = 400
      tmp[thermite] = 20
    }
  },
}

/** All that fire and plasma do to their neighbours. */
export const flaming: readonly Reaction[] = [kindling, ignition, meltingThermite]

/** A flame that had both hydrogen and oxygen leaves steam. Returns whether this one did. */
export function endAsSteam(sim: Simulation, id: number) {
  const both = FED_BY_HYDROGEN | FED_BY_OXYGEN
  if ((sim.fields.tmp[id] & both) !== both) return false
  becomeFor(sim, id, Type.WTRV, 0)
  sim.fields.ctype[id] = Type.FIRE
  return true
}
