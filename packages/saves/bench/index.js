import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { loadSave, writeSave } from '@siltkit/saves'
import { median } from '@siltkit/tooling/timing'
import { createWorld } from 'bitecs'

const [WIDTH, HEIGHT] = [556, 360]
const LAYERS = ['SAND', 'WATR', 'METL', 'WOOD', 'STNE', 'BRCK']
const ROUNDS = 5

const createField = () => createSimulation(createWorld(), { elements: catalogue, seed: 1 })

function createLandscape() {
  const sim = createField()
  for (let y = 0; y < HEIGHT; y++)
    for (let x = 0; x < WIDTH; x++) {
      const id = sim.create(x + 28, y + 12, LAYERS[Math.floor((y * LAYERS.length) / HEIGHT)])
      sim.set(id, 'temp', 280 + 40 * sim.random.fraction())
    }
  return sim
}

/** The median milliseconds of some work, without its preparation. */
function time(prepare, work) {
  const times = Array.from({ length: ROUNDS }, () => {
    const prepared = prepare()
    const start = performance.now()
    work(prepared)
    return performance.now() - start
  })
  return Math.round(median(times))
}

const sim = createLandscape()
console.log(`${sim.count()} particles, in milliseconds. A first load also makes an entity for each.`)
for (const format of ['silt', 'OPS1']) {
  const { bytes } = writeSave(sim, format)
  const load = (into) => loadSave(into, bytes)
  const write = (from) => writeSave(from, format)
  const times = `first load ${time(createField, load)}, later load ${time(() => sim, load)}, write ${time(() => sim, write)}`
  console.log(`${format}, ${Math.round(bytes.length / 1000)} kB: ${times}`)
}
