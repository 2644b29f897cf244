import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'
import { expect, onTestFinished } from 'vitest'

export const STILL = { gravityMode: 'off', airMode: 'frozen' }

/** Compiling the catalogue is slow. This does it once, and gives each caller the field as if it were new. */
export function reuseField(size) {
  const errors = []
  const changed = new Set()
  const onError = (error, source) => errors.push(`${source}: ${error}`)
  const sim = createSimulation(createWorld(), { elements: catalogue, width: size, height: size, onError })
  const usual = structuredClone(sim.settings)
  sim.listen('elementchange', ({ type }) => void changed.add(type))

  return (settings = {}) => {
    onTestFinished(() => expect(errors.splice(0)).toEqual([]))
    for (const type of [...changed]) sim.elements.restore(type)
    changed.clear()
    sim.configure({ ...usual, ...settings })
    sim.clear()
    sim.random.seed(1)
    return sim
  }
}
