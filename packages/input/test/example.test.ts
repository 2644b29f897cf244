import { expect, test } from 'vitest'
import { usePage } from './page/visit'

const visit = usePage(new URL('example/', import.meta.url))

test('the example of bindings and notifications runs in a page', async () => {
  const { page, keyboard, mouse } = await visit({})
  const step = () => page.evaluate(() => example.step())
  expect([await step(), await page.evaluate(() => example.score())]).toEqual([['jump'], 1])
  for (const keys of ['a', 'b', 'r', 'Control+r', 'Shift+Digit1', 'Delete']) await keyboard.press(keys)
  expect(await step()).toEqual(['jump', 'accelerate', 'reload', 'taunt', 'leave'])
  await page.evaluate(() => example.stop())
  await keyboard.press('Space')
  await mouse.click(50, 10)
  expect([await step(), await page.evaluate(() => example.input.justPressed('MouseLeft'))]).toEqual([[], false])
})
