import { openSite } from '@siltkit/tooling/browser'
import axe from 'axe-core'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'

let site: Awaited<ReturnType<typeof openSite>>
let visit: Awaited<ReturnType<typeof site.visit>>

beforeAll(async () => {
  site = await openSite(new URL('..', import.meta.url))
})
afterAll(() => site?.close())

beforeEach(async () => {
  const permissions = ['clipboard-read', 'clipboard-write']
  visit = await site.visit('#widgets', { viewport: { width: 1140, height: 540 }, permissions, unseen: true })
  await button('Open the test window').waitFor()
})
afterEach(async () => {
  await visit.page.close()
  expect(visit.errors).toEqual([])
})

const button = (name, within = visit.page) => within.getByRole('button', { name, exact: true })
const dialog = () => visit.page.getByRole('dialog', { name: 'Test window' })
const shows = (text) => expect.poll(() => dialog().textContent()).toMatch(text)
const isFocused = (locator) => locator.evaluate((element) => element === document.activeElement)

async function pressUntilOn(key, locator) {
  await visit.page.keyboard.press(key)
  await expect.poll(() => isFocused(locator)).toBe(true)
}

async function violations() {
  await visit.page.evaluate(axe.source)
  const { violations } = await visit.page.evaluate(() => window.axe.run())
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join()}`)
}

/** Into the focused text box: two composed characters, and then four from the clipboard. */
async function composeAndPaste() {
  const { page } = visit
  const devTools = await page.context().newCDPSession(page)
  for (const text of ['す', 'すな'])
    await devTools.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 })
  await devTools.send('Input.insertText', { text: '砂場' })
  await shows('2 characters')
  await page.evaluate(() => navigator.clipboard.writeText('<b>🙂'))
  await page.keyboard.press('ControlOrMeta+v')
  await shows('6 characters')
  expect(await dialog().getByRole('textbox').inputValue()).toBe('砂場<b>🙂')
}

test('the test window works by pointer', async () => {
  const { page } = visit
  await button('Open the test window').click()
  const { x, y, width, height } = await dialog().boundingBox()
  expect([Math.abs(x + width / 2 - 570), Math.abs(y + height / 2 - 270)].every((off) => off <= 1)).toBe(true)
  await page.mouse.move(20, 30)
  await shows('Mouse: 20, 30')

  await button('This is a test button').click({ force: true })
  await dialog().getByRole('checkbox', { name: 'Unchecked' }).click()
  await dialog().getByRole('checkbox', { name: 'Checked', exact: true, checked: true }).waitFor()
  await button('This is a test button').click()
  await button('Pressed 1 times').click()
  await shows('Pressed 2 times')

  await dialog().getByRole('textbox').click()
  await expect.poll(() => isFocused(dialog().getByRole('textbox'))).toBe(true)
  await composeAndPaste()

  await dialog().getByRole('slider').hover()
  await page.mouse.down()
  await page.mouse.move(1100, 10)
  await page.mouse.up()
  await expect.poll(() => dialog().getByRole('progressbar').getAttribute('aria-valuenow')).toBe('100')
  expect(await violations()).toEqual([])

  await button('Close').click()
  await dialog().waitFor({ state: 'detached' })
  await button('Open the test window').click()
  await shows('Pressed 2 times')
  await page.mouse.click(20, 500)
  await dialog().waitFor({ state: 'detached' })
})

test('the test window works by keyboard alone', async () => {
  const { keyboard } = visit.page
  const opener = button('Open the test window')
  const [textbox, checkbox, slider] = ['textbox', 'checkbox', 'slider'].map((role) => dialog().getByRole(role))
  const label = dialog().getByText(/test label|Mouse/)
  const tabOn = async () => (await isFocused(opener)) || ((await keyboard.press('Tab')) ?? isFocused(opener))
  await expect.poll(tabOn, { interval: 20 }).toBe(true)

  await pressUntilOn('Enter', dialog())
  await pressUntilOn('Tab', label)
  await pressUntilOn('Tab', textbox)
  await composeAndPaste()
  await pressUntilOn('Tab', checkbox)
  await keyboard.press('Space')
  await shows('Checked')
  await pressUntilOn('Tab', slider)
  for (const key of ['End', 'ArrowLeft', 'ArrowLeft']) await keyboard.press(key)
  await expect.poll(() => dialog().getByRole('progressbar').getAttribute('aria-valuenow')).toBe('80')
  await pressUntilOn('Tab', button('Close'))
  await pressUntilOn('Tab', label)
  await pressUntilOn('Tab', button('This is a test button'))
  await keyboard.press('Enter')
  await shows('Pressed 1 times')
  await pressUntilOn('Shift+Tab', label)
  await pressUntilOn('Shift+Tab', button('Close'))
  expect(await violations()).toEqual([])

  await pressUntilOn('Escape', opener)
  expect(await dialog().count()).toBe(0)
})

test('the gallery has no violation, answers its dialogs, and leads back to the sandbox', async () => {
  const { page } = visit
  expect(await violations()).toEqual([])
  await button('Prompt').click()
  await expect.poll(() => isFocused(page.getByRole('dialog').getByRole('textbox'))).toBe(true)
  await page.keyboard.type('Etna\n')
  await page.getByText('Prompt: Etna').waitFor({ state: 'attached' })
  await button('Sandbox').click()
  await button('Scenes').waitFor()
})
