import { readFileSync } from 'node:fs'
import { createRandom } from '@siltkit/core'
import { becomes } from '@siltkit/micro-events'
import { expect, test } from 'vitest'
import { createGame, inTown } from './game'

const fixture = readFileSync(new URL('fixtures/save-v1.json', import.meta.url), 'utf8')

/** A game whose every part changes as it runs. */
function lively(options = {}) {
  const game = createGame(options)
  const { map, events } = game
  const count = (name) => () => map.labels.set(name, map.labels.get(name) + 1)
  map.storeAction(
    'near',
    becomes((id) => map.distance(id, 0) < 3),
    count('meetings'),
  )
  map.onLoad('town', () => {
    count('visits')()
    map.addEvent({ id: 7, x: map.random.between(0, 9), y: 0, name: 'guest' })
    map.wanders(events.all.not(0), true)
    map.frequency([1, 3, 7], 5)
    map.showPicture(1, 'logo')
    map.bind(events.live().not(0), 'near')
    for (const name of ['touch', 'interact']) map.bind(events.all, name, { times: 2, action: count(name) })
  })
  map.steer({ click: true })
  return game
}

function disturb({ map, click, step }, random) {
  const who = map.events.random()
  const moves = [
    () => click(who),
    () => map.walkTo(who, { x: random.between(0, 24), y: random.between(0, 11) }),
    () => map.jump(who, random.between(-2, 2), 1),
    () => map.moveToward(map.events.all, 0),
    () => map.teleport(who, 0),
    () => map.interact(),
    () => map.flipPicture(1),
    () => map.camera.follow(who),
    () => random.chance(0.2) && map.erase(who),
    () => random.chance(0.2) && map.enter('cave'),
  ]
  moves[random.between(0, moves.length - 1)]()
  if (map.name !== 'town') map.enter('town')
  step(random.between(0, 20))
}

test.each([1, 2, 3, 4, 5])('a game that is restored again and again runs like one never stopped: seed %i', (seed) => {
  const steady = lively({ seed })
  steady.map.enter('town')
  const [ours, theirs] = [createRandom(seed), createRandom(seed)]
  let saved = steady.map.save()
  let stopped = lively()
  for (let round = 0; round < 80; round++) {
    if (round % 2) stopped = lively({ seed: round })
    stopped.map.restore(saved)
    disturb(steady, ours)
    disturb(stopped, theirs)
    saved = stopped.map.save()
    expect(JSON.parse(saved)).toEqual(JSON.parse(steady.map.save()))
  }
  expect(steady.map.labels.get('meetings') * steady.map.labels.get('touch')).toBeGreaterThan(0)
})

test('load hooks give back their own actions, and all else that they do is undone', () => {
  const { map, click, log, note } = createGame()
  map.onLoad('town', () => {
    map.bind([1, 2, 3], 'click', { times: 5, action: note })
    if (!map.isRestoring) return
    map.erase(1)
    map.addEvent({ id: 9, x: 0, y: 0 })
    map.labels.get('bag').push('key')
    map.camera.zoom = 3
    map.enter('cave')
  })
  map.enter('town')
  map.labels.set('bag', [])
  map.unbind(3)
  click(1)
  const saved = map.save()
  map.restore(saved)
  expect(map.save()).toBe(saved)
  for (const id of [1, 2, 3]) click(id)
  expect([log, map.timesLeft(1, 'click')]).toEqual([[1, 1, 2], 3])
})

test('a binding that cannot be found is dropped and reported', () => {
  const { map, note } = inTown()
  map.storeAction('gone', 'click', note)
  map.bind(1, 'gone')
  map.bind(2, 'click', note)
  map.variables.set(1, 4)
  const errors = []
  const next = createGame({ errors }).map
  next.restore(map.save())
  expect([errors, next.variables.get(1)]).toEqual([
    [expect.stringContaining('"gone" binding of 1'), expect.stringContaining('"click" binding of 2')],
    4,
  ])
})

test('a restore from an action waits for the end of the pass', () => {
  const { map, click, log } = createGame()
  map.onLoad('town', () => {
    map.bind(1, 'press', () => map.restore(saved))
    map.bind(1, 'click', () => log.push(map.variables.get(1)))
  })
  map.enter('town')
  const saved = map.save()
  map.variables.set(1, 4)
  click(1)
  expect([log, map.variables.get(1)]).toEqual([[4], 0])
})

test('version 1 is read, even with a byte-order mark and CRLF, and is what is written', () => {
  const { map, click, step, log, note, at } = createGame()
  map.onLoad('cave', () => map.bind(1, 'click', note))
  map.restore(`\uFEFF${fixture.replaceAll('\n', '\r\n')}`)
  expect(JSON.parse(map.save())).toEqual(JSON.parse(fixture))
  step(40)
  click(1)
  expect([map.name, at(0), map.character(5).erased, [...map.variables.get(1)]]).toEqual(['cave', [2, 1], true, [1, 0]])
  expect([log, map.timesLeft(1, 'click'), map.selfSwitches.get([1, 'A'])]).toEqual([[1], 2, true])
})

function* pathsIn(value, path = []) {
  if (path.length > 0) yield path
  if (typeof value === 'object') for (const key of Object.keys(value)) yield* pathsIn(value[key], [...path, key])
}

function damaged(path, value) {
  const saved = JSON.parse(fixture)
  path.slice(0, -1).reduce((part, key) => part[key], saved)[path.at(-1)] = value
  return JSON.stringify(saved)
}

test('damage is named, and changes nothing', () => {
  const { map } = inTown()
  const before = map.save()
  const faults = [
    [fixture.slice(0, 99), 'not valid JSON'],
    ['null', 'save to be an object'],
    [damaged(['version'], 2), 'save.version to be one of 1, not 2'],
    [damaged(['map'], 'moon'), 'no map "moon"'],
    [damaged(['events', 0, 'x'], 3), 'save.events[0].x'],
    [damaged(['stores', 'selfSwitches', 0, 0], [1, 'A']), 'to be [map, id, key]'],
    [damaged(['events', 1, 'id'], 1), 'used twice'],
    [damaged(['bindings', 'bindings', 0, 'times'], 0), 'times of saved binding 0'],
  ]
  for (const [text, message] of faults) expect(() => map.restore(text)).toThrow(message)
  for (const path of pathsIn(JSON.parse(fixture)))
    expect(
      () => map.restore(damaged(path, ['properties', 'object'].includes(path.at(-1)) ? 1 : {})),
      path.join('.'),
    ).toThrow(/^(Expected|There is no|The|Saved) /)
  expect(map.save()).toBe(before)
})
