import { HIGH_PRESSURE, HIGH_TEMPERATURE, LOW_PRESSURE, LOW_TEMPERATURE } from '../../kernel/shared/codes'
import { GAS } from '../../kernel/shared/traits'
import { clampTemperature } from '../limits'
import type { TransitionName } from '../registry/properties'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'

const NEW_GAS_PRESSURE = 0.5
const BLAST_PRESSURE = 0.25

const CAUSES: Readonly<Record<number, TransitionName>> = {
  [LOW_TEMPERATURE]: 'lowTemperature',
  [HIGH_TEMPERATURE]: 'highTemperature',
  [LOW_PRESSURE]: 'lowPressure',
  [HIGH_PRESSURE]: 'highPressure',
}

/** Carries out the changes of state that the kernel finds due. */
export function createTransitions({ random, stores, tables }: State, sim: Simulation) {
  const { type: types, temp, life } = stores.fields
  const { traits, rules, blastHeat, starts, roles } = tables
  const outcomes = Object.values(CAUSES).map((cause) => tables.transitions[cause].outcome)

  return {
    /** Returns whether it made one. */
    changeState(cause: number, id: number, x: number, y: number) {
      const from = types[id]
      const outcome = outcomes[cause][from]
      const to = typeof outcome === 'number' ? outcome : outcome(sim, id, x, y)
      if (typeof to !== 'number') return types[id] === 0
      const isByHeat = cause === HIGH_TEMPERATURE || cause === LOW_TEMPERATURE
      if (isByHeat && traits[to] & ~traits[from] & GAS) sim.air.addPressure(x, y, NEW_GAS_PRESSURE)
      if (!sim.changeType(id, to)) return types[id] === 0
      const had = life[id]
      life[id] = 0
      rules[to].afterTransition?.(sim, id, from, CAUSES[cause], had)
      return true
    },

    explode(id: number, x: number, y: number) {
      const heat = starts[roles.fire].temp + blastHeat[types[id]]
      sim.air.addPressure(x, y, BLAST_PRESSURE)
      if (!sim.changeType(id, roles.fire)) return
      life[id] = random.between(180, 259)
      temp[id] = clampTemperature(heat)
    },
  }
}
