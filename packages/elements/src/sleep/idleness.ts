import { crushIn } from '../air/newtonian'
import { ID_SHIFT, TYPE_COUNT, TYPE_MASK } from '../field/entry'
import { cellOf } from '../field/shape'
import { conductsCharge } from '../field/wall'
import { BOILS, CONDENSES, FEELS_CHARGE, LIFE_COUNTS_DOWN, LIFE_KILLS, LIQUID, RESTLESS } from '../registry/traits'
import type { Host } from '../simulation/engine'
import type { State } from '../simulation/state'
import { EVEN_HEAT } from '../turn/conduction'
import { createHeatWeight } from '../turn/heat-weight'
import { KELVIN_PER_PRESSURE } from '../turn/transitions'
import { contactCell } from '../turn/wall-contact'

/** Judges whether a particle's turn would change nothing, its motion apart. */
export function createIdleness(state: State, { sim }: Host) {
  const { shape, settings, matter, air, walls, newtonian, partnersPresent } = state
  const { width, columns } = shape
  const { life, temp } = state.stores.fields
  const { traits, partners, reactionReach, rules, safePressure, transitions } = state.tables
  const weightOf = createHeatWeight(state, sim)
  /** Set by `isIdle`: the pressures between which the particle stays so. */
  const bearable = { lowest: 0.5, highest: 0.5 }

  function isAgeing(id: number, type: number) {
    return (traits[type] & (life[id] > 0 ? LIFE_COUNTS_DOWN : LIFE_KILLS)) !== 0
  }

  function isEvenlyWarm(id: number, type: number, at: number) {
    for (let start = at - width - 1; start <= at + width; start += width)
      for (let near = start; near < start + 3; near++) {
        const other = matter[near] >>> ID_SHIFT
        const otherType = matter[near] & TYPE_MASK
        if (otherType === 0 || Math.abs(temp[other] - temp[id]) <= EVEN_HEAT) continue
        const mayConvect = otherType === type && traits[type] & LIQUID
        if (mayConvect || weightOf(id, type) * weightOf(other, otherType) > 0) return false
      }
    return true
  }

  function hasPartner(type: number, at: number) {
    const reach = partnersPresent[type] > 0 ? reactionReach[type] : 0
    for (let dy = -reach; dy <= reach; dy++)
      for (let dx = -reach; dx <= reach; dx++) {
        const distance = Math.max(Math.abs(dx), Math.abs(dy))
        const other = matter[at + dy * width + dx] & TYPE_MASK
        if (distance > 0 && partners[type * TYPE_COUNT + other] >= distance) return true
      }
    return false
  }

  /** Returns whether no change of state by heat is due, at any pressure that is left bearable. */
  function narrowByHeat(id: number, type: number) {
    const belowHigh = transitions.highTemperature.limit[type] - temp[id]
    const aboveLow = temp[id] - transitions.lowTemperature.limit[type]
    if (traits[type] & BOILS) bearable.lowest = Math.max(bearable.lowest, (EVEN_HEAT - belowHigh) / KELVIN_PER_PRESSURE)
    else if (belowHigh <= 0) return false
    if (traits[type] & CONDENSES) bearable.highest = Math.min(bearable.highest, aboveLow / KELVIN_PER_PRESSURE)
    else if (aboveLow < 0) return false
    return true
  }

  function bearsWeather(id: number, type: number, cell: number) {
    const pressure = air.pressure[cell]
    const drift = rules[type].rest?.pressureDrift ?? Number.POSITIVE_INFINITY
    const lowLimit = transitions.lowPressure.limit[type]
    bearable.lowest = Math.max(pressure - drift, lowLimit < 0 ? Number.NEGATIVE_INFINITY : lowLimit)
    bearable.highest = Math.min(pressure + drift, safePressure[type])
    if (settings.heat && weightOf(id, type) > 0 && !narrowByHeat(id, type)) return false
    const isCrushed = crushIn(newtonian, cell) > Math.max(bearable.highest, 0)
    return !isCrushed && pressure >= bearable.lowest && pressure <= bearable.highest
  }

  function isIdle(id: number, type: number, x: number, y: number) {
    const at = y * width + x
    if (traits[type] & RESTLESS || isAgeing(id, type)) return false
    if (settings.heat ? settings.ambientHeat || !isEvenlyWarm(id, type, at) : rules[type].withoutHeat) return false
    if (traits[type] & FEELS_CHARGE && conductsCharge(walls.kind[contactCell(columns, x, y)])) return false
    if (!bearsWeather(id, type, cellOf(columns, x, y)) || hasPartner(type, at)) return false
    const when = rules[type].rest?.when
    return when === undefined || when(sim, id, x, y) === true
  }

  return { isIdle, bearable }
}
