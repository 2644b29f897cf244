import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'
import { expect, onTestFinished } from 'vitest'

/** A small field with the catalogue. A hook that throws fails the test. */
export function createField(options = {}) {
  const errors = []
  onTestFinished(() => expect(errors).toEqual([]))
  const onError = (error, source) => errors.push(`${source}: ${error}`)
  return createSimulation(createWorld(), { elements: catalogue, width: 48, height: 48, seed: 1, onError, ...options })
}

/** A field with no gravity, on which the air keeps what it is given. */
export const createStillField = (settings = {}, options = {}) =>
  createField({ settings: { gravityMode: 'off', airMode: 'frozen', ...settings }, ...options })

/** Keeps these elements from drifting and from sharing heat, so that only their rules act. */
export function pin(sim, ...elements) {
  for (const element of elements) sim.elements.set(element, { diffusion: 0, advection: 0, hotAir: 0, heatConduct: 0 })
  return sim
}

export const nameOf = (sim, type) => sim.elements.get(type).identifier.replace('DEFAULT_PT_', '')

export function countsOf(sim) {
  const counts = {}
  for (const id of sim.all()) {
    const name = nameOf(sim, sim.fields.type[id])
    counts[name] = (counts[name] ?? 0) + 1
  }
  return counts
}

/** A particle's fields, with its type by name. */
export function read(sim, id) {
  const fields = Object.entries(sim.fields).map(([name, values]) => [name, values[id]])
  return { ...Object.fromEntries(fields), type: nameOf(sim, sim.fields.type[id]) }
}

export function put(sim, x, y, element, fields = {}) {
  const id = sim.create(x, y, element)
  sim.set(id, fields)
  return id
}

export function fill(sim, [left, top, right, bottom], element, fields = {}) {
  for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) put(sim, x, y, element, fields)
}

export function run(sim, steps) {
  for (let step = 0; step < steps; step++) sim.step()
}

/** Steps until the particle is of another element, and returns its fields at that moment. */
export function untilChanged(sim, id, most = 2000) {
  const type = sim.fields.type[id]
  for (let step = 0; step < most && sim.fields.type[id] === type; step++) sim.step()
  return read(sim, id)
}

export function expectWithin(value, low, high) {
  expect(value).toBeGreaterThanOrEqual(low)
  expect(value).toBeLessThanOrEqual(high)
}
