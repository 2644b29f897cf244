// Prints the figures of one field, in which sand falls through water. Sleep is off, so that every particle is awake.
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { median } from '@siltkit/tooling/timing'
import { createWorld } from 'bitecs'

const [width, height, count] = process.argv.slice(2).map(Number)
const [WARM_UP, TIMED] = [30, 40]
const settings = { sleep: false, edgeMode: 'solid' }

function time(work) {
  const start = performance.now()
  work()
  return performance.now() - start
}

function run(sim, steps) {
  for (let step = 0; step < steps; step++) sim.step()
}

let sim
const first = time(() => {
  sim = createSimulation(createWorld(), { elements: catalogue, width, height, seed: 1 })
})
const later = median(
  Array.from({ length: 5 }, () => time(() => createSimulation(createWorld(), { elements: catalogue }))),
)

sim.configure(settings)
const across = Math.round(0.7 * width)
for (let place = 0; place < count; place++)
  sim.create(8 + (place % across), 0.2 * height + Math.floor(place / across), place < count / 2 ? 'SAND' : 'WATR')
run(sim, WARM_UP)
globalThis.gc()
const before = process.memoryUsage().heapUsed
const nanoseconds = (1e6 * time(() => run(sim, TIMED))) / TIMED / sim.count()
const allocated = (process.memoryUsage().heapUsed - before) / TIMED

console.log(JSON.stringify({ first, later, nanoseconds, allocated, megabytes: process.resourceUsage().maxRSS / 1024 }))
