import { createRandom } from '@siltkit/core'
import { createSelector } from '@siltkit/selectors'
import { addEntity, createWorld } from 'bitecs'
import { expect, test } from 'vitest'

const TILES = {
  1: [2, 5],
  2: [16, 2],
  3: [12, 5],
  4: [9, 9],
  11: [15, 8],
  16: [18, 5],
  20: [20, 7],
  101: [3, 5],
  0: [10, 5],
}
const x = (id) => TILES[id][0]
const y = (id) => TILES[id][1]

/** Events on a map, with the hero as 0 and last. */
function setUp() {
  const world = createWorld()
  const entities = new Map([1, 2, 3, 4, 11, 16, 20, 101, 0].map((id) => [id, addEntity(world)]))
  const store = { ids: () => [...entities.keys()], entityOf: (id) => entities.get(id) }
  return { world, entities, events: createSelector(world, { store, random: createRandom(1) }) }
}

test.each([
  [(events) => events(1, 2, 3, 0), [1, 2, 3, 0]],
  [(events) => events(20, 5, 1, 20), [20, 1]],
  [(events) => events(-1, 1.5, Number.NaN, undefined), []],
  [(events) => events(), []],
  [(events) => events((id) => id > 10), [11, 16, 20, 101]],
  [(events) => events((id) => id > 15 && id < 100), [16, 20]],
  [(events) => events((id) => x(id) > 14 && y(id) > y(0)), [11, 20]],
  [(events) => events(1, 2, 3, (id) => x(id) > 15), [1, 2, 3, 16, 20]],
  [(events) => events.all, [1, 2, 3, 4, 11, 16, 20, 101, 0]],
  [(events) => events.all.not(0), [1, 2, 3, 4, 11, 16, 20, 101]],
  [(events) => events((id) => id % 2 === 0).not(2, 4, 16, 38), [20, 0]],
  [(events) => events.all.not((id) => x(id) < x(0)), [2, 3, 11, 16, 20, 0]],
  [(events) => events.all.not(0, (id) => id > 13), [1, 2, 3, 4, 11]],
  [(events) => events((id) => y(id) === y(0) && id % 2 !== 0).not(0), [1, 3, 101]],
  [(events) => events(3, 1, 2).not().not(1), [3, 2]],
])('%s is %j', (select, expected) => {
  expect([...select(setUp().events)]).toEqual(expected)
})

test('first stops at the first match, and no match is undefined', () => {
  const { events } = setUp()
  const tested = []
  expect(events.first((id) => tested.push(id) && x(id) > 15)).toBe(2)
  expect([tested, events.first((id) => x(id) === 10)]).toEqual([[1, 2], 0])
  expect([events.first((id) => id > 500), events.random((id) => id > 500)]).toEqual([undefined, undefined])
})

test('random gives each match the same chance', () => {
  const { events } = setUp()
  const picks = Array.from({ length: 3000 }, () => events.random((id) => id > 15))
  for (const id of [16, 20, 101]) expect(picks.filter((pick) => pick === id).length / 3000).toBeCloseTo(1 / 3, 1)
})

test('a predicate runs once for each candidate, but not for a listed id, and never again', () => {
  const { events } = setUp()
  const tested = []
  const all = events(1, 2, 3)
  const some = all.not(2, (id) => tested.push(id) > 1)
  expect([[...some], some.size, [...all], tested]).toEqual([[1], 1, [1, 2, 3], [1, 3]])
})

test('a list can be longer than any call', () => {
  const many = Array.from({ length: 500_000 }, (_, id) => id)
  const { events } = setUp()
  expect([events(many).size, events.all.not(many).size]).toEqual([9, 0])
})

test('a kept selection skips the ids that are gone, and means the same numbers on another map', () => {
  const { world, events, entities } = setUp()
  const kept = events(1, 2, 0)
  const saved = JSON.stringify(kept)
  entities.clear()
  expect([[...kept], events.all.size, events.first()]).toEqual([[], 0, undefined])
  for (const id of [2, 3, 0]) entities.set(id, addEntity(world))
  expect([[...kept], [...events(JSON.parse(saved))]]).toEqual([
    [2, 0],
    [2, 0],
  ])
})

test("a predicate's error goes to the caller", () => {
  expect(() => setUp().events(() => JSON.parse('{'))).toThrow(SyntaxError)
})
