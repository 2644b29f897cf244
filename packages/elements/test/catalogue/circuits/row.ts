import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'
import { expect, onTestFinished } from 'vitest'
import { nameOf } from '../field'

export const ROW = 24

const errors = []
const sim = createSimulation(createWorld(), {
  elements: catalogue,
  width: 64,
  height: 48,
  seed: 1,
  settings: { gravityMode: 'off', airMode: 'frozen' },
  onError: (error, source) => errors.push(`${source}: ${error}`),
})

/** A spark on a carrier, as the brush leaves it between frames. */
export const sparkOn = (carrier, fields = {}) => ['SPRK', { ctype: carrier, life: 4, ...fields }]

/**
 * Lays parts along one row in the order given, each as `[x, element, fields]` or `[[from, to], element, fields]`.
 * Each call clears and returns the same field.
 */
export function layRow(parts) {
  onTestFinished(() => expect(errors.splice(0)).toEqual([]))
  sim.clear()
  for (const [place, element, fields = {}] of parts) {
    const [from, to] = Array.isArray(place) ? place : [place, place]
    const step = to < from ? -1 : 1
    for (let x = from; x !== to + step; x += step) sim.set(sim.create(x, ROW, element, 'force'), fields)
  }
  return sim
}

export const columnsOf = (sim, element) =>
  sim
    .ofElement(element)
    .map((id) => sim.fields.x[id])
    .sort((a, b) => a - b)

export const fieldAt = (sim, x, name) => sim.fields[name][sim.at(x, ROW)]

export const elementAt = (sim, x) => nameOf(sim, sim.typeAt(x, ROW))

/** What `look` gives after each of so many frames. */
export const watch = (sim, frames, look) =>
  Array.from({ length: frames }, () => {
    sim.step()
    return look()
  })

/** The first frame that leaves a spark in this column, or 0 if none of them does. */
export const frameOfSpark = (sim, x, frames = 12) => watch(sim, frames, () => elementAt(sim, x)).indexOf('SPRK') + 1
