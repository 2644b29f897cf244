import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'
import { setUp } from '../reference/set-up.js'

/** The milliseconds that a step of a scene takes, once it is warm. */
export function stepTimeOf({ setup, warmup, timed }) {
  const sim = createSimulation(createWorld(), { elements: catalogue, seed: 1 })
  setUp(sim, setup)
  while (sim.frame < warmup) sim.step()
  const start = performance.now()
  while (sim.frame < warmup + timed) sim.step()
  return (performance.now() - start) / timed
}
