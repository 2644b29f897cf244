import { HEAT_BLOCKED } from '../field/wall-grid'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'

/** Shuts a cell to air and to ambient heat, for the next step of the air. */
export function seal({ blocked, heatBlocked }: State['air'], cell: number) {
  blocked[cell] = 1
  heatBlocked[cell] = HEAT_BLOCKED
}

/** Whether a particle seals its cell at this moment. */
export const createIsSealing =
  ({ tables: { rules } }: State, sim: Simulation) =>
  (id: number, type: number, x: number, y: number) => {
    const { airtight } = rules[type]
    return (typeof airtight === 'function' ? airtight(sim, id, x, y) : airtight) === true
  }
