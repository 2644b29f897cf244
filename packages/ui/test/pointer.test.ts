import { addEntity } from 'bitecs'
import { expect, test } from 'vitest'
import { middleOf, setUpToolbar } from './setup'

const down = (widget) => ({ type: 'mousedown', ...middleOf(widget) })
const move = (widget) => ({ type: 'mousemove', ...middleOf(widget) })
const up = { type: 'mouseup' }

test('a click runs the action once, and reaches no listener or binding of the scene', () => {
  const { world, input, click, send, actions, scene, b, field } = setUpToolbar()
  input.onHold(addEntity(world), 'MouseLeft', () => scene.push('binding'))
  click(b)
  send(move(b), { type: 'mousewheel', steps: 1 })
  expect([actions, scene, input.wheel]).toEqual([['B'], [], 0])
  click(field)
  expect(scene).toEqual(['mousedown', 'mouseup', 'binding'])
})

test('only the left button operates a button, but none gets past it', () => {
  const { click, actions, scene, a } = setUpToolbar()
  click(a, 2)
  click(a, 3)
  expect([actions, scene]).toEqual([[], []])
})

test('a stroke that began on the scene crosses widgets and ends on one', () => {
  const { ui, send, actions, scene, a, b, field } = setUpToolbar()
  send(down(field), move(a), move(b))
  expect(ui.hovered).toBeUndefined()
  send(up)
  expect([actions, scene]).toEqual([[], ['mousedown', 'mousemove', 'mousemove', 'mouseup']])
  expect(ui.hovered).toBe(b)
})

test('a press that leaves its button is over, and never becomes a stroke', () => {
  const { send, actions, scene, a, field } = setUpToolbar()
  send(down(a), move(field), move(a), up)
  send(down(a), move(field), up)
  expect([actions, scene]).toEqual([[], []])
})

test.each([
  ['the button is hidden', ({ a }) => a.set({ visible: false })],
  ['its row is disabled', ({ bar }) => bar.set({ enabled: false })],
  ['the button is destroyed', ({ a }) => a.destroy()],
  ['the page loses the focus', ({ send }) => send({ type: 'focuslost' })],
])('a press does nothing once %s, and the next stroke works', (_, interrupt) => {
  const rig = setUpToolbar()
  rig.send(down(rig.a))
  interrupt(rig)
  rig.send(up)
  rig.scene.length = 0
  rig.click(rig.field)
  expect([rig.actions, rig.scene, rig.errors]).toEqual([[], ['mousedown', 'mouseup'], []])
})

test('panels and disabled buttons shield the scene, while labels and gaps do not', () => {
  const { ui, click, actions, scene, a, bar } = setUpToolbar()
  const [panel, label] = [ui.panel({ x: 0, y: 100 }), ui.label({ x: 200, y: 100, text: 'Hint' })]
  ui.screen.add(panel, label)
  a.enabled = false
  click(a)
  click(panel)
  expect([actions, scene]).toEqual([[], []])
  click(label)
  bar.gap = 150
  click({ bounds: { x: 100, y: 10, width: 0, height: 0 } })
  expect(scene).toEqual(['mousedown', 'mouseup', 'mousedown', 'mouseup'])
})

test('the widget added last wins, and its right edge is outside it', () => {
  const { ui, send, a } = setUpToolbar()
  const cover = ui.button({ x: 10, y: 0, width: 20 })
  ui.screen.add(cover)
  const hits = [9, 10, 29, 30].map((x) => {
    send({ type: 'mousemove', x, y: 0 })
    return ui.hovered.id
  })
  expect(hits).toEqual([a.id, cover.id, cover.id, a.id])
})

test('the hover follows widgets that move under a still pointer', () => {
  const { ui, hover, send, a, b } = setUpToolbar()
  hover(a)
  a.visible = false
  expect(ui.hovered).toBe(b)
  send({ type: 'mouseleave' })
  expect(ui.hovered).toBeUndefined()
})

test('a toggle flips before its action, and a change from code calls nothing', () => {
  const { click, a } = setUpToolbar()
  const seen = []
  a.set({ toggle: true, action: ({ selected }) => seen.push(selected) })
  click(a)
  click(a)
  a.selected = true
  expect(seen).toEqual([true, false])
})

test('an action that throws or rejects is reported, and its click still stays from the scene', async () => {
  const { click, actions, errors, scene, a, b, c } = setUpToolbar()
  a.action = () => {
    throw new Error('now')
  }
  b.action = () => Promise.reject(new Error('later'))
  for (const button of [a, b, c]) click(button)
  await Promise.resolve()
  expect([errors, actions, scene]).toEqual([["a button's action: now", "a button's action: later"], ['C'], []])
})
