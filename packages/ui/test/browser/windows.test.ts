import axe from 'axe-core'
import { expect, test } from 'vitest'
import { useSite } from './site'

const visit = useSite()

/** In the page. */
function showForm() {
  const { ui, log, loop } = demo
  const options = Array.from({ length: 30 }, (_, at) => `Matter ${at}`)
  const rows = options.slice(0, 9).map((text) => ui.label({ text: `About ${text}` }))
  ui.window({ title: 'Form', y: 10, width: 260, tryExit: (self) => self.close() }, [
    ui.select({ name: 'Matter', options, change: ({ value }) => log.push(value) }),
    ui.list({ name: 'Notes', height: 60 }, rows),
    ui.textbox({ name: 'Title', change: ({ text }) => log.push(text) }),
  ]).show()
  loop.step()
  loop.step()
}

async function violations(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => window.axe.run('main'))
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join()}`)
}

test('a select in a window is a combobox, for the pointer, the keys and a screen reader', async () => {
  const { page, step, press } = await visit()
  await page.evaluate(showForm)
  const dialog = page.getByRole('dialog', { name: 'Form' })
  const select = dialog.getByRole('combobox', { name: 'Matter' })
  const option = (name) => dialog.getByRole('option', { name, exact: true })
  await select.click()
  await step()
  expect([await select.getAttribute('aria-expanded'), await violations(page)]).toEqual(['true', []])
  await option('Matter 2').click()
  expect([await step(), await select.textContent()]).toEqual([[2], 'Matter 2'])

  await select.dispatchEvent('click')
  await step()
  await press('End', 'ArrowUp')
  await step()
  expect(await select.getAttribute('aria-activedescendant')).toBe(await option('Matter 28').getAttribute('id'))
  await press('Enter', 'Space', 'Escape')
  expect([await step(), await dialog.count(), await page.getByRole('listbox').count()]).toEqual([[28], 1, 0])
})

test('Tab goes round a window, and keys and the wheel scroll its list and not the page', async () => {
  const { page, step, press } = await visit()
  await page.evaluate(showForm)
  const stops = []
  for (let tabs = 0; tabs < 6; tabs++) {
    await press(tabs === 5 ? 'PageDown' : 'Tab')
    await step()
    stops.push(await page.evaluate(() => document.activeElement.ariaLabel))
  }
  const scrolls = () => page.evaluate(() => [demo.ui.windows[0].children[1].scrollTop, scrollY])
  expect([stops, await scrolls()]).toEqual([
    ['Matter', 'Notes', 'Title', 'Matter', 'Notes', 'Notes'],
    [53, 0],
  ])
  await page.getByRole('group', { name: 'Notes' }).hover()
  await page.mouse.wheel(0, 500)
  await expect.poll(async () => (await step()) && (await scrolls())[0]).toBeGreaterThan(53)
  expect((await scrolls())[1]).toBe(0)
})

test('a phone’s keyboard, whose key events name no key, shows each character at once', async () => {
  const { page, step } = await visit()
  await page.evaluate(showForm)
  await page.getByRole('textbox', { name: 'Title' }).click()
  await step()
  const devTools = await page.context().newCDPSession(page)
  const unnamed = (type) =>
    devTools.send('Input.dispatchKeyEvent', { type, key: 'Unidentified', windowsVirtualKeyCode: 229 })
  const drawn = () => page.evaluate(() => demo.ui.picture().flatMap(({ shapes }) => shapes.map(({ text }) => text)))
  for (const text of ['H', 'He', 'Hel', 'Hell', 'Hello']) {
    await unnamed('rawKeyDown')
    await devTools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
    await unnamed('keyUp')
    await step()
    expect(await drawn()).toContain(text)
  }
  await devTools.send('Input.insertText', { text: 'Hello' })
  expect(await step()).toEqual(['Hello'])
})

test('opening and closing a window 1,000 times leaves no entity, Pixi object, texture or DOM node', async () => {
  const { page } = await visit()
  const { before, open, after } = await page.evaluate(() => {
    const { ui, view, input, loop, renderer, entities } = demo
    const sizeOf = ({ children }) => children.reduce((size, child) => size + sizeOf(child), 1)
    function count() {
      loop.step()
      const textures = renderer.texture.managedTextures.filter(Boolean).length
      return [entities(), sizeOf(view.container), textures, document.querySelectorAll('*').length]
    }
    // Most frames stop short of the GPU, which is slow where it is emulated.
    function frame() {
      for (const system of [input.systems.input, ui.systems.input, ui.systems.draw, view.systems.draw]) system()
    }
    function cycle(whileOpen) {
      const textbox = ui.textbox()
      const window = ui.window({ title: 'Again', closed: (self) => self.destroy() }, [
        textbox,
        ui.checkbox(),
        ui.slider(),
      ])
      window.show()
      textbox.focus()
      const seen = whileOpen()
      window.close()
      frame()
      return seen
    }
    const open = cycle(count)
    const before = count()
    for (let round = 0; round < 1000; round++) cycle(round % 100 ? frame : count)
    return { before, open, after: count() }
  })
  expect(open.map((count, at) => count > before[at])).toEqual([true, true, true, true])
  expect(after).toEqual(before)
})
