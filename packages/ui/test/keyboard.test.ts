import { darkTheme } from '@siltkit/ui'
import { expect, test } from 'vitest'
import { setUpToolbar } from './setup'

const hasRing = (shapes) => shapes().some(({ color }) => color === darkTheme.colors.focus)

test('Tab goes through the usable buttons in order, and Shift+Tab goes back', () => {
  const { ui, tap, b, bar } = setUpToolbar()
  b.enabled = false
  bar.add(ui.button({ text: 'Hidden', visible: false }), ui.column({}, [ui.button({ text: 'D' })]))
  const stops = [false, false, false, false, true, true].map((shift) => {
    tap('Tab', { shift })
    return ui.focused?.text
  })
  expect(stops).toEqual(['A', 'C', 'D', undefined, 'D', 'C'])
})

test.each(['Enter', 'NumpadEnter', 'Space'])('%s operates the focused button once, however long it is held', (code) => {
  const { send, tap, shapes, actions, scene } = setUpToolbar()
  tap('Tab')
  send({ type: 'keypress', code }, { type: 'keypress', code, repeat: true }, { type: 'keyrelease', code })
  expect([actions, scene, hasRing(shapes)]).toEqual([['A'], [], true])
})

test('after a click there is no ring, Space is the game’s, and Tab goes on from the button', () => {
  const { ui, click, tap, shapes, actions, scene, b, c } = setUpToolbar()
  tap('Tab')
  click(b)
  tap('Space')
  expect([actions, scene, hasRing(shapes)]).toEqual([['B'], ['keypress', 'keyrelease'], false])
  tap('Tab')
  expect(ui.focused).toBe(c)
})

test('other keys and shortcuts reach the game past a focused button', () => {
  const { tap, actions, scene, a } = setUpToolbar()
  a.focus()
  tap('KeyF')
  tap('Space', { ctrl: true })
  expect([actions, scene.length]).toEqual([[], 4])
})

test('a key that the game holds stays the game’s when a button gets the focus', () => {
  const { input, send, actions, a } = setUpToolbar()
  send({ type: 'keypress', code: 'Space' })
  a.focus()
  send({ type: 'keypress', code: 'Space', repeat: true }, { type: 'keyrelease', code: 'Space' })
  expect([actions, input.justReleased('Space')]).toEqual([[], true])
})

test.each([
  ['Escape', ({ tap }) => tap('Escape')],
  ['a click on the scene', ({ click, field }) => click(field)],
  ['blur()', ({ a }) => a.blur()],
  ['hiding the row', ({ bar }) => bar.set({ visible: false })],
  ['disabling the button', ({ a }) => a.set({ enabled: false })],
  ['destroying the button', ({ a }) => a.destroy()],
])('%s gives Space back to the game', (_, letGo) => {
  const rig = setUpToolbar()
  rig.tap('Tab')
  letGo(rig)
  rig.tap('Space')
  expect([rig.actions, rig.input.justPressed('Space'), hasRing(rig.shapes)]).toEqual([[], true, false])
})
