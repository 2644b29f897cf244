// Prints the milliseconds that a step of one scene takes. Each scene gets a process, so that none warms up the next.
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'
import { setUp } from '../reference/set-up.js'

const { setup, warmup, timed } = JSON.parse(process.argv[2])
const sim = createSimulation(createWorld(), { elements: catalogue, seed: 1 })
setUp(sim, setup)
while (sim.frame < warmup) sim.step()

const start = performance.now()
while (sim.frame < warmup + timed) sim.step()
console.log((performance.now() - start) / timed)
