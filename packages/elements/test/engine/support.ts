import { createSimulation } from '@siltkit/elements'
import { createWorld } from 'bitecs'

/** Plain elements with no rules, as a user would write them. */
export const PLAIN = [
  { identifier: 'ROCK', state: 'solid', heatConduct: 250 },
  { identifier: 'GRIT', state: 'powder' },
  { identifier: 'BROTH', state: 'liquid' },
  { identifier: 'MIST', state: 'gas' },
  { identifier: 'RAY', state: 'energy', heatConduct: 0 },
]

export function createSmall(options = {}) {
  const world = options.world ?? createWorld()
  const errors = []
  const onError = (error, source) => errors.push(`${source}: ${error.message}`)
  const sim = createSimulation(world, { elements: PLAIN, width: 64, height: 48, seed: 1, onError, ...options })
  return { world, sim, errors, fields: sim.fields }
}

export function fill(sim, element, left, top, right, bottom) {
  const ids = []
  for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) ids.push(sim.create(x, y, element))
  return ids
}

export function run(sim, steps) {
  for (let step = 0; step < steps; step++) sim.step()
}

export const pixelOf = (sim, id) => [Math.round(sim.fields.x[id]), Math.round(sim.fields.y[id])]

/** Everything that a user can read, by index, so that it does not depend on entity ids. */
export const snapshot = (sim) => ({
  particles: sim.all().map((id) => [sim.indexOf(id), ...Object.values(sim.fields).map((field) => field[id])].join()),
  air: [sim.air.pressure, sim.air.vx, sim.air.vy, sim.air.temperature].map((grid) => grid.join()),
})
