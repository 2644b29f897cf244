import { readFileSync } from 'node:fs'
import { createSimulation, Wall } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'
import { missOf } from './range.js'

const SEEDS = [201, 202, 203]
/** An element that a row does not list may have this many particles. */
const UNLISTED = [0, 3]

/** What Powder Toy leaves of each mix of two elements. */
export const pairs = readFileSync(new URL('pairs.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => {
    const [a, b, kind, counts = ''] = line.split('\t')
    const words = counts.split(' ').filter(Boolean)
    const ranges = words.map((word) => word.split(/[:-]/)).map(([name, ...range]) => [name, range.map(Number)])
    return { a, b, kind, ranges: Object.fromEntries(ranges) }
  })

function countsOf(sim) {
  const counts = {}
  for (const id of sim.all()) {
    const name = sim.elements.get(sim.fields.type[id]).identifier.replace('DEFAULT_PT_', '')
    counts[name] = (counts[name] ?? 0) + 1
  }
  return counts
}

/** A 10 × 10 checkerboard of the two, after 60 steps in a walled chamber of 16 × 16. */
function mix(sim, elements, seed) {
  sim.clear()
  sim.random.seed(seed)
  for (let row = 0; row < 8; row++)
    for (let column = 0; column < 8; column++)
      if (column < 2 || column > 5 || row < 2 || row > 5) sim.walls.set(2 + column, 2 + row, Wall.solid)
  for (let made = 0; made < 100; made++) {
    const spot = seed % 2 === 0 ? 99 - made : made
    const [x, y] = [spot % 10, Math.floor(spot / 10)]
    sim.create(19 + x, 22 + y, elements[(x + y) % 2])
  }
  for (let step = 0; step < 60; step++) sim.step()
  return countsOf(sim)
}

/** Returns the function that lists a pair's faults: counts that are out of range, and what hooks threw. */
export function createPairTrial(settings = {}) {
  const errors = new Set()
  const onError = (error, source) => errors.add(`${source}: ${error}`)
  const sim = createSimulation(createWorld(), { elements: catalogue, width: 48, height: 48, settings, onError })

  return ({ a, b, ranges }) => {
    errors.clear()
    const runs = SEEDS.map((seed) => mix(sim, [a, b], seed))
    const misses = [...new Set([ranges, ...runs].flatMap(Object.keys))].flatMap((name) => {
      const counts = runs.map((run) => run[name] ?? 0)
      return missOf(name, counts, ranges[name] ?? UNLISTED)
    })
    return [...errors, ...misses].map((fault) => `${a}+${b}: ${fault}`)
  }
}
