import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'
import { describe, expect, test } from 'vitest'
import scenes from '../../reference/scenes.json'
import { FILL_ORDERS, setUp } from '../../reference/set-up.js'

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / (values.length || 1)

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

// V8 compiles the engine best while a process has only one simulation.
const sim = createSimulation(createWorld(), { elements: catalogue })
const settings = { ...sim.settings }

describe.each([true, false])('with sleep %s, as in Powder Toy', (sleep) => {
  function run({ setup, measures }, order, seed) {
    sim.configure({ ...settings, sleep })
    sim.clear()
    sim.random.seed(seed)
    setUp(sim, setup, order)
    return measures.map(({ frame, key }) => {
      while (sim.frame < frame) sim.step()
      return measure(sim, key)
    })
  }

  test.each(scenes)('$name', (scene) => {
    const runs = Object.values(FILL_ORDERS).map((order, place) => run(scene, order, place + 1))
    const results = scene.measures.map((range, place) => ({ ...range, got: mean(runs.map((values) => values[place])) }))
    expect(results.filter(({ low, high, got }) => !(got >= low && got <= high))).toEqual([])
  })
})
