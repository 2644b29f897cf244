import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'

/** The heat capacity of one particle at this moment, or 0 if it insulates. */
export function createHeatWeight({ tables: { heatWeight, rules } }: State, sim: Simulation) {
  function ask(id: number, type: number) {
    const answer = rules[type].heatCapacityNow?.(sim, id)
    return answer !== undefined && answer > 0 && answer < Number.POSITIVE_INFINITY ? answer : 0
  }

  return (id: number, type: number) => (Number.isNaN(heatWeight[type]) ? ask(id, type) : heatWeight[type])
}
