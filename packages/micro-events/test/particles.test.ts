import { createLoop, createNotifications } from '@siltkit/core'
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createInput } from '@siltkit/input'
import { createMicroEvents } from '@siltkit/micro-events'
import { createSelector } from '@siltkit/selectors'
import { createWorld } from 'bitecs'
import { expect, test } from 'vitest'

function setUp() {
  const world = createWorld()
  const input = createInput(world, {})
  const sim = createSimulation(world, { elements: catalogue, seed: 1 })
  const { Particle } = sim.components
  const particles = createSelector(world, { with: [Particle] })
  const micro = createMicroEvents(world, { selector: particles })
  const notifications = createNotifications(world)
  const loop = createLoop(world).use(input, sim, micro, notifications)
  micro.storeAction(
    'glow',
    (id) => Particle.temp[id] > 1000,
    (id) => sim.kill(id),
  )

  function createHot(x, y) {
    const id = sim.create(x, y, 'DMND')
    sim.set(id, { temp: 2000 })
    return id
  }
  return { sim, Particle, particles, micro, loop, createHot }
}

test('particles are bound by predicate, by region and all at once', () => {
  const { sim, Particle, particles, micro, loop, createHot } = setUp()
  const [corner, high, low] = [createHot(20, 70), createHot(200, 20), createHot(200, 200)]
  const cold = sim.create(300, 300, 'DMND')
  const seen = []
  const sparkled = []
  const sparkle = (id) => sparkled.push(id)

  micro.bind(particles.all, 'glow', { times: 1 })
  micro.bind(
    particles((id) => Particle.y[id] < 50),
    'glow',
    (id) => seen.push(id),
  )
  micro.bind(particles(sim.inRect(0, 0, 99, 99)), 'glow', { times: 3, action: sparkle })
  for (let step = 0; step < 4; step++) loop.step()
  micro.unbind(particles.all, 'glow')
  loop.step()

  expect([seen, sparkled]).toEqual([Array(4).fill(high), Array(3).fill(corner)])
  expect([sim.has(low), sim.has(cold)]).toEqual([false, true])
})

test('neither a binding nor a selection passes to the particle that reuses an entity, even within a step', () => {
  const { sim, particles, micro, loop, createHot } = setUp()
  const phoenix = sim.elements.allocate('TEST', 'PHOENIX', {
    update(sim, id, x, y) {
      sim.kill(id)
      createHot(x, y)
    },
  })
  const id = sim.create(50, 50, phoenix)
  const kept = particles(sim.ofElement(phoenix))
  micro.bind(kept, 'glow')
  loop.step()
  expect([[...particles.all], [...kept], sim.count('DMND')]).toEqual([[id], [], 1])
})

test('a live selection reaches the particles that a cloner makes later', () => {
  const { sim, Particle, particles, micro, loop } = setUp()
  sim.set(sim.create(50, 50, 'CLNE'), { ctype: 'LAVA' })
  let quenched = 0
  const lava = sim.elements.typeOf('LAVA')
  micro.bind(
    particles.live((id) => Particle.type[id] === lava),
    'glow',
    (id) => sim.kill(id) ?? quenched++,
  )
  for (let step = 0; step < 20; step++) loop.step()
  expect([quenched > 5, sim.count('LAVA')]).toEqual([true, 0])
})
