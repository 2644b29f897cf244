import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createSimulationView } from '@siltkit/elements/pixi'
import { createWorld } from 'bitecs'
import { WebGLRenderer } from 'pixi.js'
import { stepTimeOf } from '../step-time.js'

const FRAMES = 101

/** The median milliseconds that the page spends on a frame of 100,000 particles: painting, uploading and rendering. */
async function drawingTimeOf(elements) {
  const world = createWorld()
  const sim = createSimulation(world, { elements: catalogue, seed: 1 })
  for (let place = 0; place < 100_000; place++)
    sim.create(56 + (place % 500), 180 + place / 500 - 0.5, elements[Math.floor((place * elements.length) / 100_000)])
  const view = createSimulationView(world, { sim })
  const renderer = new WebGLRenderer()
  await renderer.init({ width: 153, height: 96 })
  const times = []
  while (times.length < FRAMES) {
    await new Promise(requestAnimationFrame)
    const start = performance.now()
    view.systems.draw()
    renderer.render(view.container)
    times.push(performance.now() - start)
  }
  return times.sort((a, b) => a - b)[FRAMES >> 1]
}

Object.assign(window, { stepTimeOf, drawingTimeOf })
