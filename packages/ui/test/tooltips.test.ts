import { darkTheme } from '@siltkit/ui'
import { getAllEntities } from 'bitecs'
import { expect, test } from 'vitest'
import { setUpToolbar } from './setup'

const { tooltipDelay } = darkTheme

function setUpTips() {
  const rig = setUpToolbar()
  rig.a.tooltip = 'First'
  rig.b.tooltip = 'Second'
  return { ...rig, tip: () => rig.texts().find((text) => text.length > 1) }
}

test('a tooltip waits for the delay, the next does not, and none leaves an entity', () => {
  const { world, hover, wait, tip, a, b, field } = setUpTips()
  const before = getAllEntities(world).length
  hover(a)
  wait(tooltipDelay - 1)
  expect(tip()).toBeUndefined()
  wait(1)
  expect(tip()).toBe('First')
  hover(b)
  expect(tip()).toBe('Second')
  hover(field)
  expect([tip(), getAllEntities(world).length]).toEqual([undefined, before])
})

test('the keyboard brings one up, even with the pointer on another widget', () => {
  const { hover, tap, wait, tip, b } = setUpTips()
  hover(b)
  tap('Tab')
  wait(tooltipDelay)
  expect(tip()).toBe('First')
})

test.each([
  ['a click', ({ click, a }) => click(a)],
  ['Escape', ({ tap }) => tap('Escape')],
  ['disabling its button', ({ a }) => a.set({ enabled: false })],
])('%s puts it away', (_, dismiss) => {
  const rig = setUpTips()
  rig.hover(rig.a)
  rig.wait(tooltipDelay)
  dismiss(rig)
  rig.wait(10 * tooltipDelay)
  expect(rig.tip()).toBeUndefined()
})

test('a long one in a corner wraps, and stays on the screen and off its button', () => {
  const { ui, hover, wait, a } = setUpTips()
  a.set({ right: 0, y: 268, tooltip: 'word '.repeat(20) })
  hover(a)
  wait(tooltipDelay)
  const [bubble, text] = ui.picture().slice(-2)
  expect(text.shapes).toHaveLength(4)
  expect(bubble.bounds).toEqual({ x: 114, y: 180, width: 280, height: 82 })
})
