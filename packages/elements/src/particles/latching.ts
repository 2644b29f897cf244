import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'

/** Runs the `latch` of every particle that is awake and has one. */
export function createLatching({ pool, stores, counts, tables: { rules } }: State, sim: Simulation) {
  const { type: types } = stores.fields
  const isLatched = (count: number, type: number) => count > 0 && rules[type].latch !== undefined
  const latch = (id: number) => void rules[types[id]].latch?.(sim, id)

  return () => {
    if (counts.some(isLatched)) pool.visit(pool.awake, latch)
  }
}
