import { createTimers } from '@siltkit/core'
import { addEntity, createWorld, getAllEntities, removeEntity } from 'bitecs'
import { expect, test } from 'vitest'

function setUp() {
  const world = createWorld()
  const errors = []
  const timers = createTimers(world, { onError: (error) => errors.push(error.message) })
  const rung = []
  let step = 0
  const ring =
    (name = '') =>
    () =>
      rung.push(name + step)
  function run(steps, read = () => {}) {
    return Array.from({ length: steps }, () => {
      step++
      timers.systems.update()
      return read()
    })
  }
  return { world, errors, rung, ring, run, ...timers, owner: addEntity(world) }
}

test.each([
  [3, '3'],
  [2.1, '3'],
  [1, '1'],
  [0, '1'],
  [-5, '1'],
])('after(%d) rings once, in step %s', (steps, expected) => {
  const { after, owner, ring, run, rung } = setUp()
  after(owner, steps, ring())
  run(8)
  expect(rung).toEqual([expected])
})

test('timers ring in the order started, and one started by another counts from the next step', () => {
  const { after, every, owner, ring, run, rung } = setUp()
  const stop = every(owner, 2, ring('a'))
  after(owner, 2, () => after(owner, 1, ring('b')))
  after(owner, 4, ring('c'))
  after(owner, 5, stop)
  run(9)
  expect(rung).toEqual(['a2', 'b3', 'a4', 'c4'])
})

test('a timer ends with its owner, even in the step in which it is due', () => {
  const { world, after, owner, ring, run, rung } = setUp()
  const other = addEntity(world)
  after(owner, 1, () => {
    removeEntity(world, other)
    addEntity(world)
  })
  after(other, 1, ring())
  run(2)
  expect([rung, getAllEntities(world).length]).toEqual([[], 2])
})

test.each([
  [undefined, [14, 18, 22, 26, 26]],
  ['easeIn', [11, 14, 19, 26, 26]],
  ['easeOut', [17, 22, 25, 26, 26]],
  [() => 0.5, [18, 18, 18, 26, 26]],
])('an animation with the easing %s goes %j, and is done once', (easing, expected) => {
  const { animate, owner, ring, run, rung } = setUp()
  const box = { x: 10 }
  animate(owner, box, { x: 26 }, { steps: 4, easing, done: ring() })
  expect([run(5, () => box.x), rung]).toEqual([expected, ['4']])
})

test('bad input is refused, and leaves no timer', () => {
  const { world, after, animate, owner, ring } = setUp()
  expect(() => after(owner, Number.NaN, ring())).toThrow('steps must be a number, not NaN')
  expect(() => animate(owner, { x: 1 }, { y: 2 }, { steps: 1 })).toThrow('"y" cannot be animated from undefined to 2')
  expect(() => animate(owner, { x: 1 }, { x: 2 }, { steps: 1, easing: 'bounce' })).toThrow('"bounce" is no easing')
  expect(getAllEntities(world)).toEqual([owner])
})

test('a handler that throws is reported, and the others still ring', () => {
  const { after, owner, ring, run, rung, errors } = setUp()
  after(owner, 1, () => {
    throw new Error('oops')
  })
  after(owner, 1, ring())
  run(2)
  expect([errors, rung]).toEqual([['oops'], ['1']])
})
