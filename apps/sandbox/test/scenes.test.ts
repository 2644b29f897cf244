import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'
import { expect, test } from 'vitest'
import { openingScene, SCENES } from '../src/scenes/scenes'

function play(scene, steps) {
  const { width, height } = scene
  const sim = createSimulation(createWorld(), { elements: catalogue, width, height, seed: 1 })
  scene.fill(sim)
  const before = Object.fromEntries(['PLNT', 'WATR', 'FIRW'].map((element) => [element, sim.count(element)]))
  for (let step = 0; step < steps; step++) sim.step()
  return { sim, before }
}

const having = (sim, element, field, isSo) => sim.ofElement(element).filter((id) => isSo(sim.fields[field][id])).length

test.each([
  { width: 612, height: 384 },
  { width: 320, height: 328 },
])('the opening scene lives on without flooding or burning down: %o', (size) => {
  const { sim, before } = play(openingScene(size), 1800)
  expect(having(sim, 'WATR', 'vy', (speed) => speed > 1)).toBeGreaterThan(20)
  expect(sim.count('FIRE')).toBeGreaterThan(20)
  expect(sim.count('PLNT')).toBe(before.PLNT)
  expect(sim.count('WATR') / before.WATR).toBeGreaterThan(0.9)
  expect(sim.count('WATR') / before.WATR).toBeLessThan(1.3)
})

const SIGHTS = {
  Volcano: ({ sim }) => sim.count('LAVA'),
  Circuit: ({ sim }) => having(sim, 'LCRY', 'life', (life) => life > 0),
  Reactor: ({ sim }) => sim.count('WTRV'),
  Prism: ({ sim }) => having(sim, 'PHOT', 'ctype', (colours) => colours !== 0x3fffffff),
  Fireworks: ({ sim }) => sim.count('EMBR'),
  Hourglass: ({ sim }) => having(sim, 'SAND', 'y', (y) => y > 300),
}

test.each(SCENES)('$name has something to show within five seconds', (scene) => {
  expect(SIGHTS[scene.name](play(scene, 300))).toBeGreaterThan(50)
})
