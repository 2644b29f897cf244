import { createSimulation, Wall } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { addEntity, createWorld, query, removeEntity } from 'bitecs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createSmall, fill, PLAIN, pixelOf, run, snapshot } from './support'

const SIZE = { width: 42, height: 33 }
const x = fc.integer({ min: -2, max: SIZE.width + 1 })
const y = fc.integer({ min: -2, max: SIZE.height + 1 })
const speed = fc.integer({ min: -90, max: 90 }).map((tenths) => tenths / 10)
const pick = (sim, number) => sim.all()[number % sim.count()]
const action = (name, act, ...values) =>
  fc
    .tuple(...values)
    .map((given) => ({ act: (...to) => act(...to, ...given), toString: () => `${name}(${JSON.stringify(given)})` }))

const steps = action('run', (sim, _, count) => run(sim, count), fc.integer({ min: 1, max: 25 }))
const pushes = action('push', (sim, _, n, vx, vy) => sim.set(pick(sim, n), { vx, vy }), fc.nat(), speed, speed)
const blasts = action('blast', (sim, _, x, y, p) => sim.air.addPressure(x, y, 5 * p), x, y, speed)

function anything(elements) {
  const element = fc.constantFrom(...elements.map(({ identifier }) => identifier))
  const settings = fc.record(
    {
      edgeMode: fc.constantFrom('void', 'solid', 'loop'),
      gravityMode: fc.constantFrom('vertical', 'off', 'radial', 'custom'),
      customGravity: fc.record({ x: speed, y: speed }),
      ...Object.fromEntries(
        ['heat', 'ambientHeat', 'newtonianGravity', 'waterEqualisation', 'sleep'].map((name) => [name, fc.boolean()]),
      ),
    },
    { requiredKeys: [] },
  )
  const wall = fc.constantFrom(...Object.values(Wall))
  const mode = fc.constantFrom('normal', 'brush', 'force')
  const state = fc.constantFrom('solid', 'powder', 'liquid', 'gas', 'energy')
  const heat = fc.integer({ min: -100, max: 12000 })
  const single = fc.oneof(
    { weight: 4, arbitrary: action('fill', (sim, _, e, x, y) => fill(sim, e, x, y, x + 6, y + 4), element, x, y) },
    { weight: 4, arbitrary: steps },
    pushes,
    blasts,
    action('create', (sim, _, e, x, y, mode) => sim.create(x, y, e, mode), element, x, y, mode),
    action('kill', (sim, _, n) => sim.kill(pick(sim, n)), fc.nat()),
    action('remove', (sim, world, n) => sim.count() > 0 && removeEntity(world, pick(sim, n)), fc.nat()),
    action('add', (_, world) => addEntity(world)),
    action('move', (sim, _, n, x, y) => sim.set(pick(sim, n), { x, y }), fc.nat(), x, y),
    action('heat', (sim, _, n, temp) => sim.set(pick(sim, n), { temp }), fc.nat(), heat),
    action('retype', (sim, _, n, type) => sim.set(pick(sim, n), { type }), fc.nat(), element),
    action('replace', (sim, _, n, e, x, y) => sim.replace(pick(sim, n), e, x, y), fc.nat(), element, x, y),
    action('wall', (sim, _, x, y, wall) => sim.walls.set(x >> 2, y >> 2, wall), x, y, wall),
    action('configure', (sim, _, changes) => sim.configure(changes), settings),
    action('restate', (sim, _, e, state) => sim.elements.set(e, { state }), element, state),
  )
  return fc.array(single, { minLength: 10, maxLength: 40 })
}

function faultsOf(sim, world) {
  const { fields } = sim
  const all = sim.all()
  const faults = []
  const expectSame = (name, ids) => [...ids].sort().join() !== [...all].sort().join() && faults.push(name)
  expectSame('query', query(world, [sim.components.Particle]))
  expectSame('inRect', sim.inRect(0, 0, sim.width, sim.height))
  const counted = sim.elements.all().reduce((sum, { type }) => sum + sim.count(type), 0)
  if (sim.count() !== all.length || counted !== all.length) faults.push('count')

  for (const id of all) {
    if (sim.idAt(sim.indexOf(id)) !== id) faults.push(`index of ${id}`)
    for (const [name, field] of Object.entries(fields)) if (!Number.isFinite(field[id])) faults.push(`${name} of ${id}`)
  }
  for (let y = 0; y < sim.height; y++)
    for (let x = 0; x < sim.width; x++) {
      if (sim.typeAt(x, y) !== fields.type[sim.matterAt(x, y) ?? 0]) faults.push(`type at ${x},${y}`)
      for (const [id, isEnergy] of [
        [sim.matterAt(x, y), false],
        [sim.energyAt(x, y), true],
      ]) {
        if (id === undefined) continue
        const isInLayer = (sim.elements.get(fields.type[id], 'state') === 'energy') === isEnergy
        if (!sim.has(id) || !isInLayer || pixelOf(sim, id).join() !== `${x},${y}`) faults.push(`entry at ${x},${y}`)
      }
    }
  if (![sim.air.pressure, sim.air.vx, sim.air.vy].every((grid) => grid.every(Number.isFinite))) faults.push('air')
  return faults
}

const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 7, numRuns })

test.each([
  ['plain elements', PLAIN],
  ['the catalogue', catalogue],
])('grid, stores and query agree, and nothing is NaN, with %s', (_, elements) => {
  holds(40, anything(elements), (actions) => {
    const { sim, world, errors } = createSmall({ elements, ...SIZE })
    for (const { act } of actions) {
      act(sim, world)
      expect(faultsOf(sim, world)).toEqual([])
    }
    expect(errors).toEqual([])
  })
})

test('inert matter is conserved in a closed box', () => {
  const matter = fc.constantFrom('ROCK', 'GRIT', 'BROTH', 'MIST')
  const blocks = fc.array(fc.tuple(matter, x, y), { minLength: 3, maxLength: 12 })
  holds(
    25,
    blocks,
    fc.array(fc.oneof(steps, pushes, blasts), { minLength: 10 }),
    fc.boolean(),
    (blocks, actions, loops) => {
      const { sim, world } = createSmall({ width: 52, height: 44, settings: { edgeMode: loops ? 'loop' : 'solid' } })
      for (const [element, x, y] of blocks) fill(sim, element, x + 6, y + 6, Math.min(x + 12, 47), Math.min(y + 12, 39))
      const counts = () => PLAIN.map(({ identifier }) => sim.count(identifier))
      const before = counts()
      for (const { act } of actions) act(sim, world)
      expect(counts()).toEqual(before)
    },
  )
})

test('one seed gives one result, whatever another world does meanwhile', () => {
  holds(12, anything(catalogue), anything(catalogue), (actions, distractions) => {
    const [alone, watched, other] = [1, 1, 2].map((seed) => createSmall({ elements: catalogue, ...SIZE, seed }))
    for (const { act } of actions) act(alone.sim, alone.world)
    actions.forEach(({ act }, place) => {
      distractions[place]?.act(other.sim, other.world)
      act(watched.sim, watched.world)
    })
    expect(snapshot(watched.sim)).toEqual(snapshot(alone.sim))
  })
})

test('another seed gives another result', () => {
  const [first, second] = [1, 2].map((seed) => {
    const sim = createSimulation(createWorld(), { elements: PLAIN, ...SIZE, seed })
    fill(sim, 'MIST', 15, 15, 20, 20)
    run(sim, 5)
    return snapshot(sim)
  })
  expect(first).not.toEqual(second)
})
