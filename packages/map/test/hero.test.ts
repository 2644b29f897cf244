import { expect, test } from 'vitest'
import { Direction } from '../src'
import { inRoom, TILE } from './game'

const CONTROLS = { left: 'left', right: 'right', up: 'up', down: 'down', interact: 'interact' }

function playing(...rows) {
  const game = inRoom(...rows)
  const { map, input, log } = game
  for (const name of ['touch', 'interact']) map.bind(map.events.all, name, (id) => log.push(`${name} ${id}`))
  function hold(code, steps = 1) {
    input.feed({ type: 'keypress', code })
    game.step(steps)
    input.feed({ type: 'keyrelease', code })
    game.step()
  }
  return { ...game, hold, stop: map.steer({ ...CONTROLS, click: true }) }
}

test('the hero touches what it arrives on, and once what it keeps pushing', () => {
  const { map, hold, log } = playing('@1.2')
  map.priority(1, 0)
  hold('ArrowRight', 14)
  expect(log).toEqual([])
  hold('ArrowRight', 99)
  expect([log, map.x(0)]).toEqual([['touch 1', 'touch 2'], 2])
  hold('ArrowRight')
  expect(log.slice(2)).toEqual(['touch 2'])
})

test('an event touches the hero by bumping or arriving', () => {
  const { map, step, log } = playing('1@2')
  map.through(2, true)
  map.moveToward([1, 2], 0)
  step(30)
  expect(log).toEqual(['touch 1', 'touch 2'])
})

test('the hero interacts with what it faces or stands on, but not while paused', () => {
  const { map, hold, log } = playing('1@2', '.3.')
  hold('Space')
  map.direction(0, Direction.left)
  map.priority([1, 2], 0)
  hold('Space')
  map.teleport(2, 0)
  hold('Space')
  map.paused = true
  hold('Space')
  map.paused = false
  hold('KeyX')
  expect(log).toEqual(['interact 3', 'interact 2'])
})

test('two keys slide the hero along a wall', () => {
  const { input, hold, at } = playing('@..', '##.')
  input.feed({ type: 'keypress', code: 'ArrowDown' })
  hold('ArrowRight', 48)
  expect(at(0)).toEqual([2, 1])
})

test('a click walks to a tile, or up to an event to interact, and a key takes over', () => {
  const { map, click, step, hold, log, at } = playing('@..', '##.', '1..')
  click(1)
  step(99)
  expect([at(0), map.direction(0), log]).toEqual([[1, 2], Direction.left, ['interact 1']])
  click({ x: 1, y: 1 })
  hold('ArrowDown')
  step(99)
  expect(at(0)).toEqual([2, 2])
  click({ x: TILE, y: 1 })
  step(99)
  expect(at(0)).toEqual([1, 0])
})

test('steering can be replaced, choose its tiles, and end', () => {
  const { map, click, step, hold, log, stop } = playing('@..', '1..')
  const stopClicks = map.steer({ click: ({ x }) => x === 1 })
  stop()
  hold('Space')
  for (const x of [1, 2]) click({ x: x * TILE, y: 0 })
  stopClicks()
  hold('ArrowRight', 30)
  step(30)
  expect([map.x(0), log]).toEqual([1, []])
})
