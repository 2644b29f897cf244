import { expect, test } from 'vitest'
import { createRig, press, release, tap } from './rig'

test('listeners run by priority, then in the order added, and before the bindings', () => {
  const { input, bindEach, says, step } = createRig()
  bindEach('KeyA')
  input.listen('keypress', says('first'))
  input.listen('keypress', says('second'))
  input.listen('keypress', says('widgets'), { priority: 100 })
  expect(step(tap('KeyA'))).toEqual(['widgets', 'first', 'second', 'KeyA'])
})

test('a cancelled down hides its whole press from bindings and polling, but its release is still heard', () => {
  const { input, says, step, watch } = createRig()
  watch('MouseLeft')
  input.listen('mousedown', says('later'))
  input.listen('mousedown', ({ y }) => y > 20, { priority: 1 })
  input.listen('mouseup', says('mouseup'))
  expect([step({ type: 'mousedown', y: 10 }), input.isDown('MouseLeft')]).toEqual([[], false])
  expect(step({ type: 'mouseup' })).toEqual(['mouseup'])
  expect(step({ type: 'mousedown', y: 30 })).toEqual(['later', 'down MouseLeft', 'hold MouseLeft'])
})

test('only false cancels, and an error does not', () => {
  const { input, errors, bindEach, step } = createRig()
  bindEach('KeyA')
  for (const value of [0, '', null]) input.listen('keypress', () => value)
  input.listen('keypress', () => JSON.parse('{'))
  expect(step(tap('KeyA'))).toEqual(['KeyA'])
  expect(errors).toEqual([[expect.any(String), 'a "keypress" listener']])
})

test('a cancelled release ends the hold with no up, and a forced one cannot be cancelled', () => {
  const { input, step, watch } = createRig()
  watch(['KeyA', 'MouseLeft'], ['Hold', 'Up'])
  for (const type of ['keyrelease', 'mouseup']) input.listen(type, () => false)
  const both = [press('KeyA'), { type: 'mousedown' }]
  step(both)
  expect(step(release('KeyA'), { type: 'mouseup' })).toEqual([])
  step(both)
  expect(step({ type: 'focuslost' })).toEqual(['forced up MouseLeft', 'forced up KeyA'])
})

test('a listener added during an event waits for the next, and one removed stops at once', () => {
  const { input, says, step } = createRig()
  const stopOld = input.listen('keypress', says('old'))
  const swap = () => {
    stopOld()
    stopSwap()
    input.listen('keypress', says('new'))
  }
  const stopSwap = input.listen('keypress', swap, { priority: 1 })
  expect([step(tap('KeyA')), step(tap('KeyA'))]).toEqual([[], ['new']])
})

test('an event fed during a step waits for the next', () => {
  const { input, hero, bindEach, step } = createRig()
  bindEach('KeyB')
  input.onDown(hero, 'KeyA', () => input.feed(press('KeyB')))
  expect([step(tap('KeyA')), step()]).toEqual([[], ['KeyB']])
})

test('key repeat is marked, and a release has the key of its press', () => {
  const { input, log, step } = createRig()
  for (const type of ['keypress', 'keyrelease']) input.listen(type, (event) => log.push(event))
  expect(step(press('KeyQ', { key: 'a' }), press('KeyQ', { key: 'a' }), release('KeyQ'))).toMatchObject([
    { repeat: false },
    { repeat: true },
    { type: 'keyrelease', key: 'a', forced: false },
  ])
})

test('a move is measured from the one before, even a cancelled one', () => {
  const { input, log, step } = createRig()
  input.listen('mousemove', ({ x }) => x > 10)
  input.listen('mousemove', ({ dx, dy }) => log.push([dx, dy]))
  expect(step({ type: 'mousemove', x: 5, y: 5 }, { type: 'mousemove', x: 12, y: 4 })).toEqual([[7, -1]])
})

test('the end of a stroke leaves the button down, and a loss of focus is one mouseup for all buttons', () => {
  const { input, log, step } = createRig()
  input.listen('mouseup', ({ reason, button, x }) => log.push([reason, button, x]))
  step({ type: 'mousedown', x: 7 }, { type: 'mousedown', button: 3 })
  expect([step({ type: 'mouseup', reason: 'drawend' }), input.isDown('MouseLeft')]).toEqual([[['drawend', 0, 7]], true])
  expect(step({ type: 'focuslost' }, { type: 'focuslost' })).toEqual([['blur', 0, 0]])
})

test('a function that listens twice runs twice, and each stop removes one', () => {
  const { input, says, step } = createRig()
  const listener = says('key')
  const [stop] = [1, 2].map(() => input.listen('keypress', listener))
  expect(step(tap('KeyA'))).toEqual(['key', 'key'])
  stop()
  stop()
  expect(step(tap('KeyA'))).toEqual(['key'])
})

test('a listener added during an event waits for the next, even after a nested one', () => {
  const { input, says, step } = createRig()
  input.listen('tick', says('tick'))
  function add() {
    input.listen('keypress', says('new'))
    input.systems.draw()
  }
  input.listen('keypress', add, { priority: 1 })
  expect(step(tap('KeyA'))).toEqual(['tick'])
})

test("Shift's own press has it down, and its release has it up", () => {
  const { hear, step } = createRig()
  hear(['keypress', 'keyrelease'], ['shift'])
  expect(step(tap('ShiftRight'))).toEqual(['keypress true', 'keyrelease false'])
})
