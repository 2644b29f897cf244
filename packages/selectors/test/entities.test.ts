import { createRandom, generationsOf } from '@siltkit/core'
import { createSelector } from '@siltkit/selectors'
import { addComponent, addEntity, createWorld, Or, query, removeComponent, removeEntity } from 'bitecs'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const [A, B, C, D] = [{}, {}, {}, {}]

function spawn(world, ...components) {
  const id = addEntity(world)
  for (const component of components) addComponent(world, id, component)
  return id
}

function setUp(count, options) {
  const world = createWorld()
  for (let made = 0; made < count; made++) spawn(world, A)
  return { world, select: createSelector(world, options) }
}

test('a member that dies leaves for good, and the next owner of its id does not join', () => {
  const { world, select } = setUp(3)
  const kept = [
    select.all,
    select(1, 2),
    select((id) => id < 3),
    select.all.not(3),
    select.live(1, 2),
    select.live([1, 2].values()),
  ]
  removeEntity(world, 2)
  expect(addEntity(world)).toBe(2)
  expect(kept.map((selection) => selection.has(2) || [...selection.or()].includes(2))).toEqual(kept.map(() => false))
  expect([...select.all]).toEqual([1, 2, 3])
})

test('a pooled entity leaves when its pool retires it', () => {
  const { world, select } = setUp(2)
  const kept = select.all
  generationsOf(world).retire(1)
  expect([...select(1, 2)]).toEqual([2])
  generationsOf(world).renew(1)
  expect([[...kept], select.all.size]).toEqual([[2], 2])
})

test('a negated selector follows every change, and has new entities with no components', () => {
  const { world, select } = setUp(1, { without: [A] })
  const bare = addEntity(world)
  expect([...select.all]).toEqual([bare])
  addComponent(world, bare, A)
  removeComponent(world, 1, A)
  expect([...select.all]).toEqual([1])
})

test('a component that is removed and added back in one pass counts once', () => {
  const { world, select } = setUp(2, { with: [A] })
  const negated = createSelector(world, { without: [A] })
  for (const id of select.all) {
    removeComponent(world, id, A)
    addComponent(world, id, A)
  }
  expect([[...select.all], [...negated.all]]).toEqual([[1, 2], []])
})

test('removing one entity never changes whether another matches', () => {
  const { world, select } = setUp(0, { with: [A, Or(B, C)], without: [D] })
  const [byB, byC] = [spawn(world, A, B), spawn(world, A, C), spawn(world, A, B, D), spawn(world, A)]
  expect([...select.all]).toEqual([byB, byC])
  removeEntity(world, byC)
  expect([...select.all]).toEqual([byB])
})

test('a loop or a predicate may remove entities, and meets each survivor once', () => {
  for (const walk of [(select, visit) => select(visit), (select, visit) => select.all.first((id) => !visit(id))]) {
    const { world, select } = setUp(6)
    const seen = []
    walk(select, (id) => {
      for (const doomed of [id, id + 1]) removeEntity(world, doomed)
      addEntity(world)
      return seen.push(id)
    })
    expect(seen).toEqual([1, 3, 5])
  }
})

test('making a selector inside a query loop does not make that loop skip', () => {
  const { world } = setUp(4)
  const seen = []
  for (const id of query(world, [A])) {
    seen.push(id)
    removeEntity(world, id)
    createSelector(world, { with: [A] })
  }
  expect(seen).toEqual([1, 2, 3, 4])
})

test('union, intersection and filters by component keep the order', () => {
  const { world, select } = setUp(6)
  for (const id of [2, 5]) addComponent(world, id, B)
  const some = select(5, 1, 2)
  expect([...some.or(select(4, 1), (id) => id === 3)]).toEqual([5, 1, 2, 4, 3])
  expect([...some.and(new Set([2, 5, 6]), (id) => id > 0)]).toEqual([5, 2])
  expect([some.and(1), some.and(undefined), some.with(A, B), some.without(B, C)].map((ids) => [...ids])).toEqual([
    [1],
    [],
    [5, 2],
    [1],
  ])
})

test('a live selection, and what is made from it, is worked out at each use', () => {
  const { world, select } = setUp(2)
  const even = select.live((id) => id % 2 === 0)
  const others = select.live().not(even).with(A)
  const frozen = select(even)
  for (const components of [[A], [A], []]) spawn(world, ...components)
  expect([even, others, frozen].map((ids) => [ids.isLive, ...ids])).toEqual([
    [true, 2, 4],
    [true, 1, 3],
    [false, 2],
  ])
})

test('one seed gives the same picks', () => {
  const [first, second] = [1, 1].map((seed) => {
    const { select } = setUp(50, { random: createRandom(seed) })
    return Array.from({ length: 20 }, () => select.random())
  })
  expect(first).toEqual(second)
  expect(new Set(first).size).toBeGreaterThan(10)
})

test('what is no id is refused by name', () => {
  const { world, select } = setUp(1)
  expect(() => select('1')).toThrow('A selector takes ids, iterables of ids and predicates, not "1".')
  expect(() => createSelector(world, { with: [A], store: select.store })).toThrow('a store or components, not both')
})

test('selections agree with a naive model under adds, removes and id reuse', () => {
  const step = fc.tuple(
    fc.constantFrom('add', 'add', 'remove', 'toggle', 'keep', 'derive'),
    fc.nat(11),
    fc.integer({ min: 1, max: 4 }),
  )
  const property = fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), (steps) => {
    const { world, select } = setUp(0, { with: [A] })
    const alive = new Map()
    const matching = (test) => [...alive.values()].filter((one) => one.hasA && test(one.id)).sort((a, b) => a.id - b.id)
    const kept = []
    for (const [kind, id, divisor] of steps) {
      const divides = (candidate) => candidate % divisor === 0
      const one = alive.get(id)
      if (kind === 'add') {
        const born = spawn(world, A)
        alive.set(born, { id: born, hasA: true })
      } else if (kind === 'remove' && alive.delete(id)) removeEntity(world, id)
      else if (kind === 'toggle' && one) {
        one.hasA = !one.hasA
        ;(one.hasA ? addComponent : removeComponent)(world, id, A)
      } else if (kind === 'keep')
        kept.push([select(id, divides), new Set([...matching((other) => other === id), ...matching(divides)])])
      else if (kind === 'derive' && kept.length > 0) {
        const [real, model] = kept[id % kept.length]
        kept.push([real.not(divides), [...model].filter((member) => !divides(member.id))])
      }
      expect([...select.all]).toEqual(matching(() => true).map((member) => member.id))
      for (const [real, model] of kept)
        expect([...real]).toEqual(
          [...model].filter((member) => alive.get(member.id) === member).map((member) => member.id),
        )
    }
  })
  fc.assert(property, { seed: 4, numRuns: 150 })
})
