import { addEntity, createWorld, getAllEntities, query, removeEntity } from 'bitecs'
import { expect, test } from 'vitest'
import { Direction } from '../src'
import { cave, createGame, inTown, town } from './game'

test('the worked examples', () => {
  const { map, events } = inTown()
  const { x, y } = map
  const examples = [
    [events(1, 2, 3, 0), [1, 2, 3, 0]],
    [events(1, 2, 3), [1, 2, 3]],
    [events(20, 5, 1, 20), [20, 1]],
    [events((id) => id > 10), [11, 16, 20, 101]],
    [events((id) => id > 15 && id < 100), [16, 20]],
    [events((id) => x(id) > 14 && y(id) > y(0)), [11, 20]],
    [events(1, 2, 3, (id) => x(id) > 15), [1, 2, 3, 16, 20]],
    [events(1, 2, (id) => map.x(id) > 15), [1, 2, 16, 20]],
    [events.all, [1, 2, 3, 4, 11, 16, 20, 101, 0]],
    [events.all.not(0), [1, 2, 3, 4, 11, 16, 20, 101]],
    [events((id) => id % 2 === 0).not(2, 4, 16, 38), [20, 0]],
    [events.all.not((id) => x(id) < x(0)), [2, 3, 11, 16, 20, 0]],
    [events.all.not(0, (id) => id > 13), [1, 2, 3, 4, 11]],
    [events(-1, 1.5), []],
  ]
  for (const [selection, ids] of examples) expect([...selection]).toEqual(ids)

  map.variables.set(1, events((id) => y(id) === y(0) && id % 2 !== 0).not(0))
  expect([...map.variables.get(1)]).toEqual([1, 3, 101])
  expect(events.first((id) => id > 10)).toBe(11)
  expect(events.first((id) => x(id) > 15)).toBe(2)
  expect(events.first((id) => x(id) === 10)).toBe(0)
  expect([events.first((id) => id > 500), events.random((id) => id > 500)]).toEqual([undefined, undefined])
  const draws = Array.from({ length: 3000 }, () => events.random((id) => id > 15))
  for (const id of [16, 20, 101]) expect(draws.filter((drawn) => drawn === id).length / 3000).toBeCloseTo(1 / 3, 1)
})

const ACTIONS = {
  move: [Direction.up],
  moveRandomly: [],
  moveToward: [0],
  moveAwayFrom: [0],
  turnToward: [{ x: 0, y: 0 }],
  turnAwayFrom: [{ x: 24, y: 11 }],
  jump: [1, 0],
  teleport: [{ x: 1, y: 1 }],
  walkTo: [{ x: 1, y: 1 }],
  direction: [Direction.up],
  speed: [1],
  frequency: [1],
  wanders: [true],
  through: [true],
  allowOverlap: [true],
  priority: [2],
  opacity: [9],
  transparent: [true],
  picture: ['ghost'],
  erase: [],
}

test.each(Object.entries(ACTIONS))('%s takes any form of target, and skips what is missing', (name, rest) => {
  function changedBy(choose) {
    const { map } = inTown()
    const states = () => [...map.characters].map((character) => JSON.stringify(character))
    const [ids, before] = [[...map.events.all], states()]
    map[name](choose(map.events), ...rest)
    return ids.filter((_, place) => !states().includes(before[place]))
  }
  expect(changedBy(() => 2)).toEqual([2])
  expect(changedBy((events) => events(4, 2))).toEqual([2, 4])
  expect(changedBy(() => [2, 5, 11])).toEqual([2, 11])
  expect(changedBy(() => 'gem')).toEqual([3, 4])
  for (const nobody of [() => undefined, () => 5, (events) => events()]) expect(changedBy(nobody)).toEqual([])
})

test('an id that is listed twice is acted on once', () => {
  const { map } = inTown()
  map.move([2, 2], Direction.down)
  expect(map.y(2)).toBe(3)
})

test('events are found by name and class, and what is unknown is named', () => {
  const { map } = inTown()
  expect([map.id('gem'), [...map.named('gem')], [...map.ofClass('door')]]).toEqual([3, [3, 4], [11]])
  expect([map.character(2).name, map.character(0).name]).toEqual(['lever', ''])
  expect(() => map.x('Lever')).toThrow('no event named "Lever". The known ones are cat, lever, gem.')
  expect(() => map.x(5)).toThrow('There is no event 5 on "town".')
  expect(() => map.speed(undefined)).toThrow('Expected one id or name')
})

test('a selection means the same numbers on the next map', () => {
  const { map, events } = inTown()
  const kept = events(2, 1, 0)
  map.enter('cave')
  expect([...kept]).toEqual([1, 0])
  map.enter('town')
  expect([...kept]).toEqual([2, 1, 0])
})

test('with no map there is nobody, but there is while loading or paused', () => {
  const { map, events, log, step } = createGame()
  step()
  expect([events.all.size, events(0).size, events.first(), events.random()]).toEqual([0, 0, undefined, undefined])
  map.onLoad('cave', () => log.push(...events.all))
  map.enter('cave')
  map.paused = true
  expect([log, [...events.all]]).toEqual([
    [1, 5, 0],
    [1, 5, 0],
  ])
})

test('an erased event is gone but can be read, until the map is entered again', () => {
  const { map, events, click, log, note, at } = inTown()
  const before = events.all
  map.bind(3, 'click', note)
  map.erase(events(3, 0))
  expect([before.has(3), events(3).size, events.first((id) => id === 3), events(0).size]).toEqual([
    false,
    0,
    undefined,
    1,
  ])
  expect([at(3), map.character(3).erased, map.eventAt(12, 5)]).toEqual([[12, 5], true, -1])
  expect(map.characters.map(({ id }) => id)).toEqual([1, 2, 4, 11, 16, 20, 101, 0])
  click(3)
  expect([log, map.pointer.click(3), map.pathLength(0, 3)]).toEqual([[], false, 2])
  map.enter('cave')
  map.enter('town')
  expect(events(3).size).toBe(1)
})

test('characters are entities at any id, and dispose leaves none', () => {
  const world = createWorld()
  for (let count = 0; count < 200_000; count++) addEntity(world)
  const { map, events, click, log, note, step } = inTown({ world })
  const { Character } = map.components
  expect([...query(world, [Character])].map((entity) => Character[entity].id).sort()).toEqual([...events.all].sort())
  map.bind('lever', 'click', note)
  map.showPicture(1, 'logo')
  click('lever')
  expect(log).toEqual([2])
  map.dispose()
  step()
  expect(getAllEntities(world).length).toBe(200_000)
  expect(() => map.enter('town')).toThrow('disposed')
})

test('removing an entity erases its event, and the hero stays', () => {
  const { world, map, events } = inTown()
  for (const id of [3, 0]) removeEntity(world, events.store.entityOf(id))
  expect([[...events(3, 0)], map.character(3).erased]).toEqual([[0], true])
})

test.each([
  [{ town: { ...town, width: 0 } }, 'maps.town.width'],
  [{ town: { ...town, blocked: [0] } }, 'maps.town.blocked to be a list of 300 numbers'],
  [
    { cave: { ...cave, events: [{ id: 1, x: 3, y: 0 }] } },
    'maps.cave.events[0].x to be a whole number from 0 to 2, not 3',
  ],
  [{ cave: { ...cave, events: [cave.events[0], cave.events[0]] } }, 'The id 1 is used twice'],
  [{ all: cave }, 'cannot be named "all"'],
])('bad map data is named: %#', (maps, message) => expect(() => createGame({ maps })).toThrow(message))

test('bad arguments are named, and change nothing', () => {
  const { map } = inTown()
  const before = map.save()
  const mistakes = {
    'The known ones are town, cave': () => map.enter('moon'),
    "the hero's place.x": () => map.enter('cave', { x: 9, y: 0 }),
    'the direction to be one of 2, 4, 6, 8': () => map.move(1, 5),
    'speed to be a whole number from 1 to 6': () => map.speed(1, 7),
    'dx to be a whole number': () => map.jump(1, 0.5),
    'the place.y': () => map.teleport(1, { x: 0, y: 12 }),
    'event.id': () => map.addEvent({ id: 0, x: 0, y: 0 }),
    'has no event 9': () => map.copyEvent('cave', 9, 50),
    'no map "moon"': () => map.onLoad('moon', () => {}),
    'the zoom': () => Object.assign(map.camera, { zoom: 0 }),
    'picture.x': () => map.showPicture(1, 'logo', { x: Number.NaN }),
    sideways: () => map.steer({ left: 'sideways' }),
    isOpaqueAt: () => map.pointer.hover(1, { precise: true }),
  }
  for (const [message, mistake] of Object.entries(mistakes)) expect(mistake).toThrow(message)
  expect(map.save()).toBe(before)
})
