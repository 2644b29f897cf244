import { createSimulation, Wall } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { addEntity, createWorld, query } from 'bitecs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createSmall, fill, run, snapshot as visible } from './support'

const SIZE = { width: 44, height: 36 }
const x = fc.nat(SIZE.width - 1)
const y = fc.nat(SIZE.height - 1)
const element = fc.constantFrom('SAND', 'WATR', 'STNE', 'DMND', ...catalogue.map(({ identifier }) => identifier))
const pick = (sim, number) => sim.all()[number % sim.count()]
const action = (name, act, ...values) =>
  fc
    .tuple(...values)
    .map((given) => ({ act: (sim) => act(sim, ...given), toString: () => name + JSON.stringify(given) }))
const switches = ['ambientHeat', 'newtonianGravity', 'waterEqualisation'].map((name) => [name, fc.boolean()])

const actions = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: action('fill', (sim, e, x, y) => fill(sim, e, x, y, x + 6, y + 4), element, x, y) },
    { weight: 4, arbitrary: action('run', run, fc.integer({ min: 1, max: 40 })) },
    action('stack', (sim, e, x, y) => [1, 2, 3].map(() => sim.create(x, y, e, 'force')), element, x, y),
    { weight: 2, arbitrary: action('stepUpTo', (sim, index) => sim.stepUpTo(index), fc.integer({ min: -1, max: 60 })) },
    action('kill', (sim, n) => sim.kill(pick(sim, n)), fc.nat()),
    action('blast', (sim, x, y) => sim.air.addPressure(x, y, 9), x, y),
    action('mass', (sim, x, y) => sim.air.mass.fill(3, sim.air.cellAt(x, y), sim.air.cellAt(x, y) + 1), x, y),
    action(
      'wall',
      (sim, x, y, wall) => sim.walls.set(x >> 2, y >> 2, wall),
      x,
      y,
      fc.constantFrom(...Object.values(Wall)),
    ),
    action('configure', (sim, changes) => sim.configure(changes), fc.record(Object.fromEntries(switches))),
  ),
  { minLength: 6, maxLength: 14 },
)

function createBusy(seed, otherEntities) {
  const world = createWorld()
  for (let count = 0; count < otherEntities; count++) addEntity(world)
  const sim = createSimulation(world, { ...SIZE, elements: catalogue, seed, settings: { edgeMode: 'solid' } })
  return { world, sim }
}

test('a restored run goes on byte for byte, in another simulation and in its own', { timeout: 120_000 }, () => {
  const play = (sim, list) => list.map(({ act }) => [act(sim), sim.hash()][1])
  const [{ sim }, other] = [createBusy(1, 0), createBusy(2, 77)]
  fc.assert(
    fc.property(actions, actions, (before, after) => {
      sim.clear()
      play(sim, before)
      const kept = structuredClone(sim.snapshot())
      const hashes = play(sim, after)
      const end = { seen: visible(sim), all: sim.snapshot() }
      for (const restored of [other.sim, sim]) {
        expect(restored.restore(kept)).toEqual({ missing: [] })
        expect(play(restored, after)).toEqual(hashes)
        expect(visible(restored)).toEqual(end.seen)
        expect(restored.snapshot().particles.status).toEqual(end.all.particles.status)
      }
      expect([...query(other.world, [other.sim.fields])].sort()).toEqual(other.sim.all().sort())
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 25) },
  )
})

function createPile() {
  const { sim } = createSmall({ settings: { edgeMode: 'solid' } })
  fill(sim, 'GRIT', 4, 40, 59, 43)
  run(sim, 80)
  return sim
}

test('what slept sleeps on, unless its element has changed since', () => {
  const sim = createPile()
  const kept = sim.snapshot()
  sim.restore(kept)
  expect(sim.snapshot()).toEqual(kept)
  sim.elements.set('GRIT', { gravity: -0.3 })
  sim.restore(kept)
  run(sim, 80)
  expect(sim.inRect(0, 30, 63, 47)).toEqual([])
})

test('signs and memory are kept as copies, change the hash, and go with a clear', () => {
  const { sim } = createSmall()
  const channels = () => sim.memory('radio', () => ({ on: new Uint8Array(3) }))
  const hashes = [sim.hash()]
  channels().on[1] = 7
  hashes.push(sim.hash())
  sim.signs.add({ x: 3, y: 4, text: 'hello' })
  expect(new Set([...hashes, sim.hash()]).size).toBe(3)
  const kept = sim.snapshot()
  channels().on[1] = 8
  sim.clear()
  expect([sim.hash(), channels().on[1], sim.signs.all()]).toEqual([hashes[0], 0, []])
  for (let round = 0; round < 2; round++) {
    sim.restore(kept)
    expect(channels().on[1]++).toBe(7)
  }
  expect(sim.signs.all()).toEqual([{ x: 3, y: 4, text: 'hello', pointer: 'middle' }])
})

test('signs are bounded and checked', () => {
  const { signs } = createSmall().sim
  const places = Array.from({ length: 17 }, (_, x) => signs.add({ x, y: 0, text: '' }))
  expect(places.slice(14)).toEqual([14, 15, undefined])
  signs.remove(0)
  signs.set(0, { pointer: 'none' })
  expect(() => signs.set(0, { x: 64 })).toThrow("A sign's x must be a whole number from 0 to 63")
  expect(() => signs.set(0, { text: 'a'.repeat(46) })).toThrow('up to 45 characters')
  expect(() => signs.remove(15)).toThrow('no sign at place 15')
  expect(signs.all()[0]).toEqual({ x: 1, y: 0, text: '', pointer: 'none' })
})

test('elements are matched by identifier, carried ones too, and no hook runs', () => {
  const [from, to] = [createSmall().sim, createSmall().sim]
  let calls = 0
  for (const name of ['LOST', 'JAR', 'JAM']) from.elements.allocate('M', name, { carriesTypeIn: ['ctype'] })
  to.elements.allocate('M', 'JAM')
  to.elements.allocate('M', 'JAR', { carriesTypeIn: ['ctype'], changeType: () => calls++ })
  from.create(9, 9, 'M_PT_LOST')
  from.set(from.create(10, 9, 'M_PT_JAR'), { ctype: from.elements.typeOf('M_PT_JAM') + 1024 })
  for (let round = 0; round < 2; round++) expect(to.restore(from.snapshot()).missing).toEqual(['M_PT_LOST'])
  expect([to.count(), to.count('M_PT_JAR'), to.indexOf(to.at(10, 9)), calls]).toEqual([1, 1, 1, 0])
  expect(to.fields.ctype[to.at(10, 9)]).toBe(to.elements.typeOf('M_PT_JAM') + 1024)
})

test.each([
  [(kept) => ({ ...kept, width: 80 }), 'is 80 × 48, and the field is 64 × 48'],
  [() => null, 'A snapshot must be an object'],
  [(kept) => ({ ...kept, grids: {} }), 'grids.pressure must be a Float32Array'],
  [(kept) => ({ ...kept, settings: { heat: 3 } }), 'heat must be true or false'],
  [(kept) => kept.particles.x.fill(Number.NaN) && kept, 'off the field'],
  [(kept) => kept.particles.index.fill(1) && kept, 'out of order'],
  [(kept) => kept.grids.wall.fill(17) && kept, 'wall of no known kind'],
])('a snapshot that does not fit changes nothing: %#', (spoil, message) => {
  const sim = createPile()
  const hash = sim.hash()
  expect(() => sim.restore(spoil(sim.snapshot()))).toThrow(message)
  expect(sim.hash()).toBe(hash)
})
