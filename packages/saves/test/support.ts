import { readFileSync } from 'node:fs'
import { createSimulation, Wall } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { describeOmission, loadSave } from '@siltkit/saves'
import { createWorld } from 'bitecs'

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))

function onError(error) {
  throw error
}

export const createField = (options = {}) =>
  createSimulation(createWorld(), { elements: catalogue, width: 64, height: 48, seed: 1, onError, ...options })

const nameOf = (sim, type) => sim.elements.get(type).identifier.replace('DEFAULT_PT_', '')

/** All the fields of every particle, in the order of their turns, with the element by name. */
export const particlesIn = (sim) =>
  sim.all().map((id) => ({
    ...Object.fromEntries(Object.entries(sim.fields).map(([name, field]) => [name, field[id]])),
    type: nameOf(sim, sim.fields.type[id]),
  }))

export const namesIn = (sim) => particlesIn(sim).map(({ type }) => type)

/** Loads a file, and returns the lines that tell what was left out. */
export const open = (sim, file) => loadSave(sim, file).leftOut.map(describeOmission)

export function fill(sim, element, left, top, right, bottom, changes = {}) {
  for (let y = top; y <= bottom; y++)
    for (let x = left; x <= right; x++) sim.set(sim.create(x, y, element, 'force'), changes)
}

export function run(sim, steps) {
  for (let step = 0; step < steps; step++) sim.step()
}

/** Something of everything that a file holds: fire, water, a radio link, a fan, a sign and settings. */
export function buildScene(sim) {
  sim.configure({ ambientHeat: true, newtonianGravity: true })
  fill(sim, 'DMND', 4, 40, 59, 40)
  fill(sim, 'SAND', 6, 36, 14, 39)
  fill(sim, 'WATR', 16, 20, 22, 25, { dcolour: 0x80ff00ff })
  fill(sim, 'WOOD', 30, 34, 36, 39)
  fill(sim, 'FIRE', 30, 32, 36, 33)
  fill(sim, 'CLNE', 50, 30, 50, 30, { ctype: 'GAS' })
  fill(sim, 'BTRY', 6, 6, 6, 6)
  fill(sim, 'METL', 7, 6, 12, 6)
  fill(sim, 'WIFI', 13, 6, 13, 6)
  fill(sim, 'WIFI', 30, 6, 30, 6)
  fill(sim, 'NSCN', 31, 6, 36, 6)
  sim.walls.set(11, 3, Wall.fan)
  sim.walls.setFan(11, 3, { x: 0.5, y: -1 })
  sim.walls.set(13, 3, Wall.solid)
  sim.signs.add({ x: 20, y: 10, text: 'Hello {t}', pointer: 'right' })
  return sim
}
