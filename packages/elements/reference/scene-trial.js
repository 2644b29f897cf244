import { readFileSync } from 'node:fs'
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'
import { mean, missOf } from './range.js'
import { FILL_ORDERS, setUp } from './set-up.js'

export const scenes = JSON.parse(readFileSync(new URL('scenes.json', import.meta.url), 'utf8'))

function spread(values) {
  const centre = mean(values)
  return Math.sqrt(mean(values.map((value) => (value - centre) ** 2)))
}

function measure(sim, key) {
  if (key.startsWith('pressure@')) {
    const [column, row] = key.slice('pressure@'.length).split(',').map(Number)
    return sim.air.pressure[row * sim.air.columns + column]
  }
  const [element, statistic] = key.split('.')
  if (statistic === 'count') return sim.count(element)
  const [, kind, field] = statistic.match(/(mean|spread)(.+)/)
  const values = sim.ofElement(element).map((id) => sim.fields[field.toLowerCase()][id])
  return kind === 'mean' ? mean(values) : spread(values)
}

/** Returns the function that lists a scene's faults: measures that are out of range, and what hooks threw. */
export function createSceneTrial() {
  const errors = new Set()
  const onError = (error, source) => errors.add(`${source}: ${error}`)
  // V8 compiles the engine best while a process has only one simulation.
  const sim = createSimulation(createWorld(), { elements: catalogue, onError })
  const usual = { ...sim.settings }

  function run({ setup, measures }, settings, order, seed) {
    sim.configure({ ...usual, ...settings })
    sim.clear()
    sim.random.seed(seed)
    setUp(sim, setup, order)
    return measures.map(({ frame, key }) => {
      while (sim.frame < frame) sim.step()
      return measure(sim, key)
    })
  }

  return (scene, settings = {}) => {
    errors.clear()
    const runs = Object.values(FILL_ORDERS).map((order, place) => run(scene, settings, order, place + 1))
    const misses = scene.measures.flatMap(({ frame, key, low, high }, place) => {
      const values = runs.map((measured) => measured[place])
      return missOf(`${key} at frame ${frame}`, values, [low, high])
    })
    return [...errors, ...misses].map((fault) => `${scene.name}: ${fault}`)
  }
}
