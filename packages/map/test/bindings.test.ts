import { describe, expect, test } from 'vitest'
import { Direction } from '../src'
import { createGame, inTown } from './game'

const always = () => true

describe('the worked examples', () => {
  test('a click on the hero, with its own action and then a stored one', () => {
    const { map, click, log } = inTown()
    map.bind(0, 'click', () => log.push('own'))
    for (const id of [0, 1, 0]) click(id)
    map.storeAction('click', map.pointer.click, () => log.push('stored'))
    map.bind(0, 'click')
    click(0)
    expect(log).toEqual(['own', 'own', 'stored'])
  })

  test('a click on any event gives its id, sets a variable or flips a picture', () => {
    const { map, events, click, log, note } = inTown()
    map.showPicture(1, 'logo')
    map.storeAction('clickToId', (id) => map.pointer.click(id), note)
    map.storeAction('flip', 'click', () => map.flipPicture(1))
    map.bind(events.all, 'clickToId')
    map.bind(events.all, 'flip')
    map.bind(events.all, 'click', (id) => map.variables.set(5, id))
    click(16)
    expect([map.variables.get(5), map.screenPictures[0].flipped]).toEqual([16, true])
    click(4)
    expect([log, map.variables.get(5), map.screenPictures[0].flipped]).toEqual([[16, 4], 4, false])
  })

  test('events jump when clicked', () => {
    const { map, events, click, step } = inTown()
    map.bind(events(1, 2), 'click', (id) => map.jump(id, 0, 0))
    click(2)
    step()
    expect([1, 2].map((id) => map.character(id).jumpHeight > 0)).toEqual([false, true])
  })

  test('each answers three clicks', () => {
    const { map, events, click, log, note } = inTown()
    map.bind(events(1, 2), 'click', { times: 3, action: note })
    for (const id of [1, 1, 1, 1, 2, 2, 2, 2]) click(id)
    expect(log).toEqual([1, 1, 1, 2, 2, 2])
  })

  test('unbinding one name, and then all', () => {
    const { map, events, click, log } = inTown()
    for (const name of ['press', 'click']) map.bind(events(1, 2), name, () => log.push(name))
    map.unbind(events(1, 2), 'press')
    click(1)
    map.unbind(events.all)
    click(2)
    expect(log).toEqual(['click'])
  })

  test('a map is set up on every visit', () => {
    const { map, events, click, log, note } = createGame()
    map.onLoad('town', () => map.bind(events.all.not(0), 'click', note))
    for (const name of ['town', 'cave', 'town']) {
      map.enter(name)
      click(1)
    }
    expect(log).toEqual([1, 1])
  })
})

describe('the pass', () => {
  test('follows the moves, in map order, on screen or not', () => {
    const { map, step, log } = inTown({ view: { width: 32, height: 32 } })
    for (const name of ['b', 'a']) {
      map.storeAction(name, always, (id) => log.push(`${name}${id} ${map.character(1).drawnX}`))
      map.bind([0, 101, 2], name)
    }
    map.move(1, Direction.left)
    step()
    expect(log).toEqual(['b2', 'a2', 'b101', 'a101', 'b0', 'a0'].map((entry) => `${entry} 1.9375`))
  })

  test('has a current event, and stops with all else while paused', () => {
    const { map, step, log, click, note } = inTown()
    map.storeAction(
      'self',
      () => log.push(map.current),
      () => log.push(map.current),
    )
    map.bind(4, 'self', { times: 1 })
    map.bind(2, 'click', note)
    map.onUpdate('all', () => log.push('hook'))
    map.move(1, Direction.left)
    map.paused = true
    click(2)
    expect([log, map.character(1).drawnX]).toEqual([[], 2])
    map.paused = false
    step()
    expect([log, map.current]).toEqual([['hook', 4, 4], undefined])
  })

  test('runs no more bindings of an event that it erases, and keeps those that the event made', () => {
    const { map, step, log, note } = inTown()
    map.storeAction('note', always, note)
    map.storeAction('setUp', always, (id) => {
      map.bind(2, 'note')
      map.erase([id, 3])
    })
    map.bind(1, 'setUp')
    map.bind([1, 3], 'note')
    step(3)
    expect(log).toEqual([2, 2])
  })

  test('ends before the map changes', () => {
    const { map, step, log } = inTown()
    map.storeAction('go', always, () => map.enter('cave'))
    map.storeAction('where', always, () => log.push(map.name))
    map.bind(1, 'go')
    map.bind(101, 'where')
    step()
    expect([log, map.name]).toEqual([['town'], 'cave'])
  })
})

describe('hooks', () => {
  test('for all maps run first, with the hero in place and before any pass', () => {
    const { map, step, log, at } = createGame()
    map.onLoad(['cave', 'town'], (name) => log.push(`${name} ${at(0)}`))
    map.onLoad('all', () => log.push('all'))
    map.onLoad('cave', () => log.push('never'))
    map.onLoad('town', () => map.bind(1, 'pass'))
    map.onUpdate('town', () => log.push('update town'))
    const stop = map.onUpdate('all', () => log.push('update all'))
    map.storeAction('pass', always, () => log.push('pass'))
    map.enter('town', { x: 1, y: 2 })
    step()
    stop()
    step()
    expect(log).toEqual(['all', 'town 1,2', 'update all', 'update town', 'pass', 'update town', 'pass'])
  })

  test('that throw, or send the hero round for ever, are reported', () => {
    const errors = []
    const { map, log } = createGame({ errors })
    const stop = map.onLoad('town', () => map.x(99))
    map.onLoad('town', () => log.push('next'))
    map.enter('town')
    expect([errors, log]).toEqual([['the load hook of "town": There is no event 99 on "town".'], ['next']])
    stop()
    map.onLoad('all', (name) => map.enter(name === 'town' ? 'cave' : 'town'))
    map.enter('cave')
    expect(errors[1]).toContain('100 times in a row')
  })
})

describe('a change of map', () => {
  test("ends the events' bindings and keeps the hero's", () => {
    const { map, events, click, note } = inTown()
    map.bind(events.all, 'click', { times: 3, action: note })
    click(0)
    map.direction(0, Direction.left)
    map.enter('town', { x: 0, y: 0 })
    expect([map.x(0), map.timesLeft(1, 'click')]).toEqual([0, 3])
    map.enter('cave', { x: 1, y: 0 })
    expect([map.timesLeft(1, 'click'), map.timesLeft(0, 'click'), map.direction(0)]).toEqual([0, 2, Direction.left])
    map.enter('town', { x: 0, y: 0, direction: Direction.up })
    expect([map.timesLeft(1, 'click'), map.direction(0)]).toEqual([0, Direction.up])
  })

  test('ends a live selection that was bound on the map, but not one bound before any', () => {
    const { map, events, click, log } = createGame()
    map.bind(events.live(), 'press', () => log.push('everywhere'))
    map.onLoad('town', () => map.bind(events.live(), 'click', () => log.push('town')))
    map.enter('town')
    map.addEvent({ id: 7, x: 0, y: 0 })
    click(7)
    map.enter('cave')
    click(1)
    expect(log).toEqual(['everywhere', 'town', 'everywhere'])
  })
})

test('a new event inherits no binding, by its id or by its entity', () => {
  const { map, events, click, log, note, at } = inTown()
  map.bind([1, 2], 'click', note)
  const entity = events.store.entityOf(1)
  map.erase(1)
  map.copyEvent('cave', 5, 50)
  map.copyEvent('town', 'cat', 2, { x: 7, y: 7 })
  expect([events.store.entityOf(50), at(50), at(2), map.character(2).name]).toEqual([entity, [1, 1], [7, 7], 'cat'])
  click(50)
  click(2)
  map.enter('cave')
  map.enter('town')
  expect([log, events(50).size]).toEqual([[], 0])
})
