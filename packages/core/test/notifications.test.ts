import { createNotifications, UnknownSender } from '@siltkit/core'
import { addEntity, createWorld, getAllEntities, query, removeEntity } from 'bitecs'
import { expect, test } from 'vitest'

function setUp() {
  const world = createWorld()
  const errors = []
  const notifications = createNotifications(world, {
    onError: (error, source) => errors.push(`${source}: ${error.message}`),
  })
  const heard = []
  const hear = (word) => () => heard.push(word)
  return { world, errors, heard, hear, ...notifications, first: addEntity(world), second: addEntity(world) }
}

test('a subscriber gets the sender and the name, or the unknown sender', () => {
  const { on, send, first, second, heard } = setUp()
  on(first, 'star', (...given) => heard.push(given))
  send('star', second)
  send('star', { entity: first })
  send('star')
  expect(heard).toEqual([
    [second, 'star'],
    [first, 'star'],
    [UnknownSender, 'star'],
  ])
})

test('all hear before send returns, the oldest owner first, and nothing is kept for later', () => {
  const { on, send, first, second, heard, hear } = setUp()
  send('star')
  on(second, 'star', hear('c'))
  on(first, 'star', () => heard.push('a') < 0)
  on(first, 'star', hear('b'))
  on(first, 'moon', hear('never'))
  send('star', first)
  expect(heard).toEqual(['a', 'b', 'c'])
})

test('an inner notification is delivered in full before the outer one goes on', () => {
  const { on, send, first, second, heard, hear } = setUp()
  on(first, 'outer', () => send('inner'))
  on(second, 'outer', hear('outer'))
  on(second, 'inner', hear('inner'))
  send('outer')
  send('outer')
  expect(heard).toEqual(['inner', 'outer', 'inner', 'outer'])
})

test('during a send, a new subscriber waits and a removed one stops at once', () => {
  const { world, on, send, first, second, heard, hear } = setUp()
  const stop = on(first, 'star', () => {
    stop()
    on(first, 'star', hear('new'))
    removeEntity(world, second)
  })
  on(second, 'star', hear('removed'))
  send('star')
  expect(heard).toEqual([])
  send('star')
  expect(heard).toEqual(['new'])
})

test('a subscription passes neither to the next owner of the id, nor to a stale stop', () => {
  const { world, on, send, systems, components, first, second, heard, hear } = setUp()
  const stop = on(first, 'star', hear('old'))
  removeEntity(world, first)
  expect(addEntity(world)).toBe(first)
  send('star')
  systems.react()
  on(second, 'star', hear('new'))
  stop()
  send('star')
  expect(heard).toEqual(['new'])
  expect([...query(world, [components.Subscription])].map((id) => components.Subscription.owner[id])).toEqual([second])
})

test('a method is looked up by name at each send, and runs on its object', () => {
  const { on, send, first } = setUp()
  const board = {
    entity: first,
    score: 0,
    add() {
      this.score++
    },
  }
  on(board, 'star', 'add')
  send('star')
  board.add = function () {
    this.score += 10
  }
  send('star')
  expect(board.score).toBe(11)
  expect(() => on(board, 'star', 'subtract')).toThrow('"subtract" is neither')
  expect(() => on(first, 'star')).toThrow('must be a function')
  expect(() => on(99, 'star', () => {})).toThrow('99 is not')
})

test('a subscriber that throws is reported, and the others still run', () => {
  const { on, send, first, errors, heard, hear } = setUp()
  on(first, 'star', () => {
    throw new Error('oops')
  })
  on(first, 'star', hear('next'))
  send('star')
  expect([errors, heard]).toEqual([['a subscriber to "star": oops'], ['next']])
})

test('subscribers that answer each other without end are stopped with one error', () => {
  const { on, send, first, second, errors, heard, hear } = setUp()
  for (const owner of [first, second]) on(owner, 'echo', () => send('echo'))
  on(first, 'star', hear('star'))
  send('echo')
  send('star')
  expect([errors, heard]).toEqual([[expect.stringContaining('100 notifications deep')], ['star']])
})

test('dispose removes its entities', () => {
  const { world, on, dispose, first, second, hear } = setUp()
  on(first, 'star', hear('star'))
  dispose()
  expect(getAllEntities(world)).toEqual([first, second])
})
