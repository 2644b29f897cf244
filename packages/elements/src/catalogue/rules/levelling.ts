import type { Simulation } from '../../index'

/**
 * Picks a random pixel within reach. If a particle of this type is there with a lower level, the particle hands it half
 * of the difference. Returns whether it did.
 */
export function tryLevelling(sim: Simulation, id: number, type: number, levels: Int32Array, reach: number) {
  if (levels[id] <= 0) return false
  const { fields, random } = sim
  const side = 2 * reach + 1
  const place = random.between(0, side * side - 1)
  const x = Math.round(fields.x[id]) + (place % side) - reach
  const other = sim.matterAt(x, Math.round(fields.y[id]) + Math.floor(place / side) - reach)
  if (other === undefined || fields.type[other] !== type || levels[other] >= levels[id]) return false
  const share = Math.max(1, Math.floor((levels[id] - levels[other]) / 2))
  levels[id] -= share
  levels[other] += share
  sim.wake(other)
  sim.wake(id)
  return true
}
