import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'
import { afterEach, describe, expect, it } from 'vitest'
import circuits from '../../../reference/circuits.json'
import measured from '../../../reference/experiments.json'
import { censusInSilt, differencesOf, summarise } from './census.js'
import { circuitOf } from './circuits.js'
import { experiments } from './experiments.js'
import { digestOf, traceInSilt } from './trace.js'

const RUNS = 12

const errors = []
const onError = (error, source) => errors.push(`${source}: ${error}`)
const sim = createSimulation(createWorld(), { elements: catalogue, onError })
afterEach(() => expect(errors.splice(0)).toEqual([]))

describe('a circuit matches Powder Toy frame for frame', () => {
  it.each(Object.entries(circuits).filter(([, digests]) => digests !== ''))('%s', (name, digests) => {
    const [family, seed] = name.split(' ')
    const wanted = digests.split(' ')
    const trace = traceInSilt(sim, circuitOf(family, Number(seed)))
    expect(trace.slice(0, wanted.length).map(digestOf)).toEqual(wanted)
  })
})

describe('as in Powder Toy', () => {
  it.each(Object.entries(experiments))('%s', (name, experiment) => {
    const ours = summarise(Array.from({ length: RUNS }, (_, run) => censusInSilt(sim, experiment, run + 1)))
    expect(differencesOf(ours, RUNS, measured[name].figures, measured[name].runs)).toEqual([])
  })
})
