import { expect, test } from 'vitest'
import { middleOf, setUp } from './setup'

/** Ten rows of 30 in a list 100 high. */
function setUpList(kind = 'button') {
  const rig = setUp()
  const calls = []
  const propsAt = (at) =>
    ({
      button: { text: `${at}`, action: () => calls.push(at) },
      label: { text: `${at}` },
      slider: { change: () => calls.push(at) },
    })[kind]
  const rows = Array.from({ length: 10 }, (_, at) => rig.ui[kind]({ height: 30, ...propsAt(at) }))
  const list = rig.ui.list({ width: 200, height: 100 }, rows)
  rig.ui.screen.add(list)
  const drag = (pointerType, ...points) =>
    rig.send(...points.map(([x, y], at) => ({ type: at ? 'mousemove' : 'mousedown', x, y, pointerType })), {
      type: 'mouseup',
      pointerType,
    })
  return { ...rig, calls, rows, list, drag }
}

test('rows out of view are neither drawn nor hit', () => {
  const { list, rows, texts, click, calls, scene } = setUpList()
  list.scrollTop = 65
  expect(texts()).toEqual(['2', '3', '4', '5'])
  click(rows[7])
  click(rows[3])
  expect([calls, scene]).toEqual([[3], ['mousedown', 'mouseup']])
})

test('scrollTop stays in range, also when rows go', () => {
  const { list, rows } = setUpList()
  list.scrollTop = 999
  expect([list.scrollTop, rows[0].bounds.width]).toEqual([200, 188])
  for (const row of rows.slice(2)) row.destroy()
  expect([list.scrollTop, rows[0].bounds.width]).toEqual([0, 200])
})

test('the wheel scrolls the inner list and then the outer, and never reaches the scene', () => {
  const { ui, list, send, scene } = setUpList()
  const outer = ui.list({ height: 150 }, [list, ui.label({ height: 200 })])
  ui.screen.add(outer)
  const turn = (steps) => send({ type: 'mousewheel', x: 20, y: 20, steps })
  turn(-1)
  expect([list.scrollTop, outer.scrollTop]).toEqual([64, 0])
  turn(-5)
  turn(-1)
  expect([list.scrollTop, outer.scrollTop, scene]).toEqual([200, 64, []])
})

test('the bar is dragged from where it is gripped', () => {
  const { list, drag, calls } = setUpList()
  drag('mouse', [195, 10], [195, 10])
  expect(list.scrollTop).toBe(0)
  drag('mouse', [195, 10], [300, 41.5])
  expect([list.scrollTop, calls]).toEqual([100, []])
})

test('a finger that scrolls from a button does not click it, and a tap does', () => {
  const { list, drag, calls } = setUpList()
  drag('touch', [50, 80], [50, 65], [50, 50])
  expect([list.scrollTop, calls]).toEqual([30, []])
  drag('touch', [50, 45], [52, 48])
  expect([list.scrollTop, calls]).toEqual([30, [2]])
})

test('a finger moves a slider in a list only by going sideways', () => {
  const { list, rows, drag, calls } = setUpList('slider')
  drag('touch', [90, 80], [92, 50])
  expect([list.scrollTop, calls]).toEqual([30, []])
  drag('touch', [90, 15], [190, 17])
  expect([list.scrollTop, rows[1].value]).toEqual([30, 10])
})

test('the keyboard’s focus is brought into view, and a click scrolls nothing', () => {
  const { list, rows, tap, send } = setUpList()
  send({ type: 'mousedown', ...middleOf(rows[3]), y: 95 }, { type: 'mouseup' })
  expect(list.scrollTop).toBe(0)
  tap('Tab')
  expect([rows[4].focused, list.scrollTop]).toEqual([true, 50])
  tap('End')
  expect(list.scrollTop).toBe(200)
  rows[1].scrollIntoView()
  expect(list.scrollTop).toBe(30)
})

test('a list with no stop in it is one itself, while it can scroll', () => {
  const { ui, list, tap, scene } = setUpList('label')
  tap('Tab')
  const tops = ['ArrowDown', 'PageDown', 'End', 'ArrowUp', 'Home'].map((code) => tap(code) ?? list.scrollTop)
  expect([tops, scene]).toEqual([[40, 128, 200, 160, 0], []])
  list.height = 300
  tap('Tab')
  expect(ui.focused).toBeUndefined()
})
