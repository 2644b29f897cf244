import { createListeners } from '@siltkit/core'
import { expect, test, vi } from 'vitest'

function setUp() {
  const onError = vi.fn()
  const listeners = createListeners({ types: ['ping'], onError })
  const log = []
  const add = (name, action = () => {}) =>
    listeners.listen('ping', (event) => {
      log.push(name)
      return action(event)
    })
  return { listeners, log, add, onError }
}

test('only exactly false cancels, and it skips the later listeners', () => {
  const { listeners, log, add } = setUp()
  for (const result of [undefined, null, 0, '', true]) add('goes on', () => result)
  expect(listeners.offer('ping')).toBe(true)
  add('cancels', () => false)
  add('skipped')
  expect(listeners.offer('ping')).toBe(false)
  expect(log.slice(-2)).toEqual(['goes on', 'cancels'])
})

test('an emitted event cannot be cancelled', () => {
  const { listeners, log, add } = setUp()
  add('first', () => false)
  add('second')
  listeners.emit('ping')
  expect(log).toEqual(['first', 'second'])
})

test('a removal counts at once, and an addition from the next event', () => {
  const { listeners, log, add } = setUp()
  const stopFirst = add('first', () => {
    stopFirst()
    stopThird()
    add('added')
  })
  add('second')
  const stopThird = add('third')
  listeners.emit('ping')
  listeners.emit('ping')
  expect(log).toEqual(['first', 'second', 'second', 'added'])
})

test('a function added twice runs twice, and stopping twice removes only one', () => {
  const { listeners } = setUp()
  const listener = vi.fn()
  const stop = listeners.listen('ping', listener)
  listeners.listen('ping', listener)
  listeners.emit('ping')
  stop()
  stop()
  listeners.emit('ping')
  expect(listener).toHaveBeenCalledTimes(3)
})

test('dispatches nest', () => {
  const { listeners, log, add } = setUp()
  add('outer', (depth) => depth === 0 && listeners.emit('ping', 1))
  add('inner')
  listeners.emit('ping', 0)
  expect(log).toEqual(['outer', 'outer', 'inner', 'inner'])
})

test('a listener that throws is reported, cancels nothing and stays', () => {
  const { listeners, log, add, onError } = setUp()
  add('throws', () => {
    throw new Error('broken')
  })
  add('later')
  expect([listeners.offer('ping'), listeners.offer('ping')]).toEqual([true, true])
  expect(log).toEqual(['throws', 'later', 'throws', 'later'])
  expect(onError).toHaveBeenCalledTimes(2)
})

test('an unknown type, or a listener that is no function, is refused', () => {
  const { listeners } = setUp()
  expect(() => listeners.listen('pong', () => {})).toThrow(/"pong".*ping/)
  expect(() => listeners.listen('ping', 'jump')).toThrow(/must be a function/)
})
