import { crushIn } from '../air/newtonian'
import { cellOf } from '../field/shape'
import { clampTemperature } from '../limits'
import type { TransitionName } from '../registry/properties'
import { BOILS, CONDENSES, GAS } from '../registry/traits'
import type { Kernel } from '../simulation/engine'

/** How far pressure moves a boiling point. */
export const KELVIN_PER_PRESSURE = 2
const NEW_GAS_PRESSURE = 0.5
const BLAST_PRESSURE = 0.25

/** Changes of state. Each of `byHeat` and `byPressure` returns whether it made one. */
export function createTransitions({ state, sim, lifecycle }: Kernel) {
  const { settings, random, newtonian } = state
  const { columns } = state.shape
  const { pressure } = state.air
  const { type: types, temp, life } = state.stores.fields
  const { traits, rules, transitions, explodesAbove, safePressure, blastHeat, starts, roles } = state.tables
  const highTemperature = transitions.highTemperature.limit
  const lowTemperature = transitions.lowTemperature.limit
  const highPressure = transitions.highPressure.limit
  const lowPressure = transitions.lowPressure.limit

  function make(cause: TransitionName, id: number, x: number, y: number) {
    const from = types[id]
    const outcome = transitions[cause].outcome[from]
    const to = typeof outcome === 'number' ? outcome : outcome(sim, id, x, y)
    if (typeof to !== 'number') return types[id] === 0
    const isByHeat = cause === 'highTemperature' || cause === 'lowTemperature'
    if (isByHeat && traits[to] & ~traits[from] & GAS) sim.air.addPressure(x, y, NEW_GAS_PRESSURE)
    if (!lifecycle.changeType(id, to)) return types[id] === 0
    const had = life[id]
    life[id] = 0
    rules[to].afterTransition?.(sim, id, from, cause, had)
    return true
  }

  function byHeat(id: number, type: number, x: number, y: number) {
    const shift = KELVIN_PER_PRESSURE * pressure[cellOf(columns, x, y)]
    if (temp[id] - (traits[type] & BOILS ? shift : 0) >= highTemperature[type]) return make('highTemperature', id, x, y)
    if (temp[id] - (traits[type] & CONDENSES ? shift : 0) < lowTemperature[type])
      return make('lowTemperature', id, x, y)
    return false
  }

  function explode(id: number, x: number, y: number) {
    const heat = starts[roles.fire].temp + blastHeat[types[id]]
    sim.air.addPressure(x, y, BLAST_PRESSURE)
    if (!lifecycle.changeType(id, roles.fire)) return
    life[id] = random.between(180, 259)
    temp[id] = clampTemperature(heat)
  }

  function byPressure(id: number, cell: number, x: number, y: number) {
    if (pressure[cell] > explodesAbove[types[id]]) explode(id, x, y)
    const type = types[id]
    const crush = crushIn(newtonian, cell)
    if (type === 0) return true
    if (pressure[cell] > highPressure[type]) return make('highPressure', id, x, y)
    if (pressure[cell] < lowPressure[type] && crush <= lowPressure[type]) return make('lowPressure', id, x, y)
    return crush > highPressure[type] && make('highPressure', id, x, y)
  }

  /** A quick test that spares most particles `byPressure`. */
  const isUnderStrain = (type: number, cell: number) =>
    pressure[cell] > safePressure[type] || pressure[cell] < lowPressure[type] || settings.newtonianGravity

  return { byHeat, byPressure, isUnderStrain }
}
