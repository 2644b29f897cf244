import { expect, test } from 'vitest'
import { useSite } from './site'

const visit = useSite()

/** The names of what has the focus, for the widgets and for the browser. */
const focusOf = (page) =>
  page.evaluate(() => {
    const { focused } = demo.ui
    const active = document.activeElement
    return [focused?.name ?? focused?.text, active.ariaLabel ?? active.textContent]
  })

test('a twin has its widget’s role, name, state and bounds, and follows changes', async () => {
  const { page, button, step } = await visit()
  expect(await button('Pause').boundingBox()).toEqual(await page.evaluate(() => demo.widgets.pause.bounds))
  expect(await button('Undo').isDisabled()).toBe(true)
  const palette = page.getByRole('group', { name: 'Palette' })
  expect(await palette.getByRole('button', { pressed: true }).allTextContents()).toEqual(['Sand', 'SAND'])
  await page.evaluate(() => {
    demo.widgets.palette.visible = false
    demo.widgets.hint.text = '<img src=x>'
  })
  await step()
  const counts = [palette, page.getByText('<img src=x>'), page.locator('img')].map((found) => found.count())
  expect(await Promise.all(counts)).toEqual([0, 1, 0])
})

test('a click, a tap and a screen reader’s action each run the action once', async () => {
  const { button, step } = await visit({ hasTouch: true })
  await button('Step').click()
  await button('Save').tap()
  await button('Clear').evaluate((twin) => twin.click())
  await button('Undo').evaluate((twin) => twin.click())
  await button('Water').click()
  expect(await step()).toEqual(['Step', 'Save', 'Clear', 'Water'])
})

test('Space reaches the game after a click, and Tab goes on from that button', async () => {
  const { page, button, step, press } = await visit()
  await button('Step').click()
  await step()
  await press('Space')
  expect(await step()).toEqual(['space'])
  await press('Tab')
  await step()
  expect(await focusOf(page)).toEqual(['Clear', 'Clear'])
})

test('the first Tab on a page stops at the first button, where Space does not scroll', async () => {
  const { page, step, press } = await visit()
  await page.evaluate(() => addEventListener('keydown', (event) => (window.prevented = event.defaultPrevented)))
  await press('Tab')
  await step()
  expect(await focusOf(page)).toEqual(['Pause', 'Pause'])
  await press('Space')
  expect([await step(), await page.evaluate(() => window.prevented)]).toEqual([['Pause'], true])
})

test('keys within one frame keep their order', async () => {
  const { page, step, press } = await visit()
  await press('Tab', 'Enter', 'Tab', 'Tab', 'Enter', 'Shift+Tab')
  await page.evaluate(() => demo.ui.systems.draw())
  expect(await step()).toEqual(['Pause', 'Clear'])
  expect(await focusOf(page)).toEqual(['Step', 'Step'])
})

test('Tab comes from the rest of the page and goes back to it', async () => {
  const { page, step, press } = await visit()
  await page.evaluate(() => {
    document.querySelector('#before').hidden = false
    demo.widgets.palette.visible = false
  })
  await step()
  const stops = []
  for (const key of [...Array(6).fill('Tab'), 'Shift+Tab']) {
    await press(key)
    await step()
    stops.push(await focusOf(page))
  }
  const inside = ['Pause', 'Step', 'Clear', 'Save'].map((name) => [name, name])
  expect(stops).toEqual([[undefined, 'Before'], ...inside, [undefined, 'After'], ['Save', 'Save']])
})

test('the widgets move the focus themselves when a binding keeps Tab from the browser', async () => {
  const { page, step, press } = await visit()
  await page.evaluate(() => void demo.input.onDown(demo.game, 'Tab', () => {}))
  await press('Tab', 'Tab')
  await step()
  expect(await focusOf(page)).toEqual(['Step', 'Step'])
})

test('the focus follows code on either side, and the game gets the keys when its widget goes', async () => {
  const { page, button, step, press } = await visit()
  await button('Save').focus()
  await step()
  expect(await focusOf(page)).toEqual(['Save', 'Save'])
  await page.getByRole('textbox').click()
  await step()
  expect(await focusOf(page)).toEqual([undefined, 'After'])
  await page.evaluate(() => demo.widgets.pause.focus())
  await step()
  expect(await focusOf(page)).toEqual(['Pause', 'Pause'])
  await page.evaluate(() => demo.widgets.bar.destroy())
  await step()
  await press('Space')
  expect(await step()).toEqual(['space'])
})

test('a stroke outlives the label that it began on, and crosses buttons', async () => {
  const { page, button, step } = await visit()
  const { x, y } = await page.getByText('Draw here').boundingBox()
  await page.mouse.move(x + 5, y + 5)
  await page.mouse.down()
  await page.mouse.move(x + 6, y + 6)
  await page.evaluate(() => demo.widgets.hint.destroy())
  expect(await step()).toEqual(['stroke'])
  const water = await button('Water').boundingBox()
  await page.mouse.move(water.x + 5, water.y + 5, { steps: 5 })
  await page.mouse.up()
  expect(await step()).toEqual(['stroke end'])
})

test('a tooltip has a twin, and the screen follows the element’s size', async () => {
  const { page, button, step } = await visit()
  await button('Pause').hover()
  await expect.poll(() => step().then(() => page.getByRole('tooltip').allTextContents())).toEqual(['Pause (Space)'])
  await page.evaluate(() => (document.querySelector('main').style.width = '500px'))
  await expect.poll(() => page.evaluate(() => demo.widgets.field.bounds.width)).toBe(250)
})
