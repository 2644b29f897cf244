import type { Simulation } from '../../index'

/** Hands another particle half of the difference, if its level is lower. Returns whether it was. */
export function level(sim: Simulation, id: number, other: number, levels: Int32Array) {
  if (levels[id] <= 0 || levels[other] >= levels[id]) return false
  const share = Math.max(1, Math.floor((levels[id] - levels[other]) / 2))
  levels[id] -= share
  levels[other] += share
  sim.wake(other)
  sim.wake(id)
  return true
}

/** Levels with whatever particle of this type is at one random pixel within reach. */
export function tryLevelling(sim: Simulation, id: number, type: number, levels: Int32Array, reach: number) {
  if (levels[id] <= 0) return false
  const { fields, random } = sim
  // The two halves of one draw give the two offsets.
  const bits = random.bits()
  const side = 2 * reach + 1
  const dx = (((bits & 0xffff) * side) >> 16) - reach
  const dy = (((bits >>> 16) * side) >> 16) - reach
  const other = sim.matterAt(fields.x[id] + dx, fields.y[id] + dy)
  return other !== undefined && fields.type[other] === type && level(sim, id, other, levels)
}
