import type { Meeting, Simulation } from '../../index'

function scanFrom(first: number, sim: Simulation, id: number, reach: number, meet: Meeting) {
  const x = Math.round(sim.fields.x[id]) | 0
  const y = Math.round(sim.fields.y[id]) | 0
  for (let dx = -reach, place = 0; dx <= reach; dx++)
    for (let dy = -reach; dy <= reach; dy++, place++) {
      const other = sim.matterAt(x + dx, y + dy)
      if (other !== undefined && place >= first && (dx | dy) !== 0 && meet(sim, id, other) === true) return true
    }
  return false
}

/** Meets the matter around a particle, by column, until a meeting answers `true`. Returns whether one did. */
export const scan = (sim: Simulation, id: number, reach: number, meet: Meeting) => scanFrom(0, sim, id, reach, meet)

/** Finishes a scan that a reaction with `partner` has cut short, by changing the particle's own type. */
export function scanPast(sim: Simulation, id: number, partner: number, reach: number, meet: Meeting) {
  const { x, y } = sim.fields
  const column = Math.round(x[partner]) - Math.round(x[id]) + reach
  const row = Math.round(y[partner]) - Math.round(y[id]) + reach
  return scanFrom(column * (2 * reach + 1) + row + 1, sim, id, reach, meet)
}

/** Tries to make a particle in a random pixel of the 3 × 3 square around this one. */
export const spawnNear = (sim: Simulation, x: number, y: number, type: number) =>
  sim.create(x + sim.random.between(-1, 1), y + sim.random.between(-1, 1), type)
