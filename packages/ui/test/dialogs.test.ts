import { getAllEntities } from 'bitecs'
import { expect, test } from 'vitest'
import { setUp } from './setup'

test.each([
  ['message', ['Enter'], undefined],
  ['message', ['Escape'], undefined],
  ['confirm', ['Enter'], true],
  ['confirm', ['Space'], true],
  ['confirm', ['Escape'], false],
  ['confirm', ['Tab', 'Enter'], false],
])('a %s answers %j with %j', async (kind, codes, wanted) => {
  const { ui, send, tap, texts } = setUp()
  const answer = ui[kind]({ title: 'Title', text: '<b>Sure?' })
  send()
  expect(texts().slice(0, 2)).toEqual(['Title', '<b>Sure?'])
  for (const code of codes) tap(code)
  expect([ui.windows, await answer]).toEqual([[], wanted])
})

test.each([
  ['Enter', 'Etna'],
  ['Escape', undefined],
])('a prompt is typed over, and %s gives %j', async (code, wanted) => {
  const { ui, send, tap } = setUp()
  const heard = []
  const answer = ui.prompt({ value: 'Volcano', closed: (text) => heard.push(text) })
  send()
  send({ type: 'textinput', text: 'Etna' })
  tap(code)
  expect(heard).toEqual([wanted])
  expect(await answer).toBe(wanted)
})

test('a press outside leaves a dialog open, and its buttons answer it', async () => {
  const { ui, send, click } = setUp()
  const answer = ui.confirm({ accept: 'Clear' })
  send()
  send({ type: 'mousedown', x: 1, y: 1 }, { type: 'mouseup' })
  click(ui.windows[0].children.at(-1).children.find(({ text }) => text === 'Clear'))
  expect(await answer).toBe(true)
})

test('a text too long for the screen scrolls, and the buttons stay in reach', () => {
  const { ui, send, tap } = setUp()
  ui.message({ title: 'Log', text: 'A line\n'.repeat(100) })
  send()
  const [body, buttons] = ui.windows[0].children
  expect(buttons.bounds.y + buttons.bounds.height).toBeLessThan(300)
  tap('Tab')
  tap('End')
  expect(body.scrollTop).toBeGreaterThan(1000)
})

test('disposing the ui cancels its dialogs', async () => {
  const { ui } = setUp()
  const answers = [ui.confirm(), ui.prompt({ value: 'Kept' })]
  ui.dispose()
  expect(await Promise.all(answers)).toEqual([false, undefined])
})

test('bad options are named, and make no widget', () => {
  const { world, ui } = setUp()
  const before = getAllEntities(world).length
  expect(() => ui.prompt({ value: 3 })).toThrow("A prompt's value must be a string, not 3.")
  expect(() => ui.message({ cancel: 'No' })).toThrow('A message has no "cancel".')
  expect(getAllEntities(world)).toHaveLength(before)
})
