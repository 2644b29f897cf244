import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'

/** Runs a patch of every element in one field, and returns all that came of it. */
export function runEverything(settings) {
  const sim = createSimulation(createWorld(), { elements: catalogue, width: 128, height: 96, seed: 5, settings })
  sim.elements.all().forEach(({ type }, place) => {
    const corner = { x: 8 + 7 * (place % 16), y: 8 + 6 * Math.floor(place / 16) }
    for (let pixel = 0; pixel < 42; pixel++) sim.create(corner.x + (pixel % 7), corner.y + Math.floor(pixel / 7), type)
  })
  while (sim.frame < 80) sim.step()
  const particles = sim.all().map((id) => Object.values(sim.fields).map((field) => field[id]))
  return { particles: particles.map(String), pressure: sim.air.pressure.join() }
}
