import { getAllEntities } from 'bitecs'
import { expect, test } from 'vitest'
import { setUp } from './setup'

const OPTIONS = ['Sand', 'Water', 'Salt', 'Salt water', 'Oil']

function setUpSelect(props = {}) {
  const rig = setUp()
  const calls = []
  const select = rig.ui.select({ options: OPTIONS, x: 10, y: 10, change: ({ value }) => calls.push(value), ...props })
  rig.ui.screen.add(select)
  const clickAt = (x, y) => rig.send({ type: 'mousedown', x, y }, { type: 'mouseup' })
  const rowOf = (text) => rig.ui.picture().findLast(({ shapes }) => shapes.some((shape) => shape.text === text))?.bounds
  const pick = (text) => clickAt(rowOf(text).x + 5, rowOf(text).y + 5)
  const press = (...codes) => codes.map((code) => rig.tap(code))
  return { ...rig, calls, select, clickAt, rowOf, pick, press }
}

test('a click opens it and another chooses, which leaves no entity behind', () => {
  const { world, select, click, pick, texts, calls, scene } = setUpSelect()
  const entities = getAllEntities(world).length
  click(select)
  expect(texts()).toEqual(['Sand', ...OPTIONS])
  pick('Salt')
  click(select)
  pick('Salt')
  expect([texts(), calls, scene, select.focused]).toEqual([['Salt'], [2], [], true])
  expect(getAllEntities(world)).toHaveLength(entities)
})

test.each([
  [['Enter', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter'], [1]],
  [['ArrowDown', 'End', 'ArrowDown', 'Space'], [4]],
  [['Space', 'KeyS', 'KeyS', 'Enter'], [3]],
  [['Space', 'KeyS', 'KeyA', 'KeyL', 'KeyT', 'Space', 'KeyW', 'Enter'], [3]],
  [['Space', 'KeyZ', 'Enter'], []],
  [['Enter', 'End', 'Escape'], []],
  [['Enter', 'End', 'Tab'], []],
])('the keys %j choose %j', (codes, chosen) => {
  const { press, calls, scene, texts } = setUpSelect()
  press('Tab', ...codes)
  expect([calls, scene, texts().length]).toEqual([chosen, [], 1])
})

test('the keys go on from the option that the pointer reached', () => {
  const { select, click, send, rowOf, press, calls } = setUpSelect()
  click(select)
  send({ type: 'mousemove', x: 30, y: rowOf('Salt').y + 5 })
  press('ArrowDown', 'Enter')
  expect(calls).toEqual([3])
})

test.each([
  ['a press outside', ({ clickAt }) => clickAt(390, 290)],
  ['a press on itself', ({ click, select }) => click(select)],
  ['being disabled', ({ select }) => select.set({ enabled: false })],
  ['being destroyed', ({ select }) => select.destroy()],
  ['losing its options', ({ select }) => select.set({ options: [] })],
  ['a window', ({ ui }) => ui.window().show()],
])('it is closed by %s', (_, close) => {
  const rig = setUpSelect()
  rig.click(rig.select)
  close(rig)
  rig.send()
  expect([rig.rowOf('Oil'), rig.calls, rig.scene.includes('mousedown'), rig.errors]).toEqual([undefined, [], false, []])
})

test('while it is open, its window is not asked to close', () => {
  const { ui, select, click, clickAt, press, send, calls } = setUpSelect({ x: undefined, y: undefined })
  ui.window({ tryExit: () => calls.push('exit'), tryOkay: () => calls.push('okay') }, [select]).show()
  send()
  for (const close of [() => press('Escape'), () => press('End', 'Enter'), () => clickAt(1, 1)]) {
    click(select)
    close()
  }
  press('Escape')
  expect(calls).toEqual([4, 'exit'])
})

test('many options stay on the screen, and open at the chosen one', () => {
  const options = Array.from({ length: 200 }, (_, at) => `Option ${at}`)
  const { select, click, rowOf, pick, calls } = setUpSelect({ options, value: 150, x: 350, y: 260 })
  click(select.set({ width: 45 }) ?? select)
  const { x, y, width, height } = rowOf('Option 150')
  expect([x >= 0, x + width <= 400, y >= 0, y + height <= 260]).toEqual([true, true, true, true])
  pick('Option 149')
  expect(calls).toEqual([149])
})

test('it follows options that change while it is open, and keeps its own copy', () => {
  const { select, press, texts, calls } = setUpSelect({ value: -1, placeholder: 'Matter' })
  press('Tab', 'Enter', 'End')
  const options = ['Ice', 'Snow']
  select.options = options
  options.push('Rain')
  expect(texts()[0]).toBe('Matter')
  press('Enter')
  expect([texts(), calls]).toEqual([['Snow'], [1]])
  expect(() => select.set({ options: ['Ice', 2] })).toThrow("A select's options must be an array of strings")
})
