import { expect, test } from 'vitest'
import { usePage } from './page/visit'

const visit = usePage()
const TEXT = { textinput: ['text'], textediting: ['text'] }
const FIELDS = [
  ['the hidden field', undefined],
  ["a toolkit's own field", '#inside'],
]

async function grabbed(selector, options = {}) {
  const rig = await visit({ hear: TEXT, ...options })
  await rig.page.evaluate((selector) => {
    const field = selector && document.querySelector(selector)
    window.drop = window.rig.input.grabText(field)
    field?.focus()
  }, selector)
  await rig.step()
  const compose = (text) => rig.devtools.send('Input.imeSetComposition', { text, selectionStart: 0, selectionEnd: 0 })
  return { ...rig, compose }
}

test.each(FIELDS)('in %s a key gives its press and then its text, though it is bound', async (_, field) => {
  const { keyboard, step } = await grabbed(field, { bind: ['a'], hear: { ...TEXT, keypress: ['key'] } })
  await keyboard.down('a')
  await keyboard.press('a')
  expect(await step()).toEqual(['keypress a', 'down a', 'textinput a', 'keypress a', 'textinput a', 'up a'])
  for (const keys of ['Enter', 'Backspace', 'ArrowLeft', 'Control+b', 'Meta+b']) await keyboard.press(keys)
  expect((await step()).filter((line) => !line.startsWith('keypress'))).toEqual([])
})

test.each(FIELDS)('in %s composed text arrives once, and abandoned text not at all', async (_, field) => {
  const { keyboard, compose, step } = await grabbed(field)
  await compose('に')
  await compose('にほん')
  await keyboard.insertText('日本')
  expect((await step()).join('|')).toMatch(
    /^textediting に\|textediting にほん\|(textediting 日本\|)?textediting \|textinput 日本$/,
  )
  await compose('か')
  await compose('')
  expect([...new Set(await step())]).toEqual(['textediting か', 'textediting '])
})

test("a toolkit's field keeps its value and its editing keys, and is an ordinary field once dropped", async () => {
  const { page, keyboard, step } = await grabbed('#inside', { bind: ['Backspace'] })
  await keyboard.type('ab')
  await keyboard.press('Backspace')
  await step()
  await page.evaluate(() => drop())
  await keyboard.type('c')
  expect([await step(), await page.inputValue('#inside')]).toEqual([[], 'ac'])
})

test('the hidden field sits at the text box, in game pixels, and keeps bound shortcuts from the browser', async () => {
  const { page, keyboard, step, defaultOf } = await grabbed(undefined, { path: '?size', bind: ['Mod+s'] })
  await page.evaluate(() => rig.input.placeText({ x: 10, y: 20, width: 30, height: 5 }))
  await step()
  const box = await page.evaluate(() => document.activeElement.getBoundingClientRect().toJSON())
  expect(box).toMatchObject({ x: 140, y: 110, width: 120, height: 15 })
  await keyboard.press('Control+s')
  expect(await defaultOf('keydown')).toBe('prevented')
})

test('going into text mode, clicking and coming out lose no focus and leave nothing behind', async () => {
  const { page, keyboard, mouse, step } = await visit({ bind: ['ArrowUp'], hear: TEXT })
  await keyboard.down('ArrowUp')
  await page.evaluate(() => void Object.assign(window, { drop: rig.input.grabText() }))
  await step()
  await mouse.click(200, 100)
  await keyboard.type('x')
  await page.evaluate(() => drop())
  expect(await step()).toEqual(['textinput x'])
  await keyboard.type('y')
  await keyboard.up('ArrowUp')
  expect([await step(), await page.locator('input').count()]).toEqual([['up ArrowUp'], 2])
})

test("text mode leaves the page's other fields alone", async () => {
  const { page, keyboard, step } = await grabbed()
  await page.click('#outside')
  await step()
  await keyboard.type('hi')
  expect([await step(), await page.inputValue('#outside')]).toEqual([[], 'hi'])
})
