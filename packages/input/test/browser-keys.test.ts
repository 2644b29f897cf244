import { expect, test } from 'vitest'
import { usePage } from './page/visit'

const visit = usePage()

test('keys work with no first click, and repeat reaches listeners only', async () => {
  const { keyboard, step } = await visit({ bind: ['a'], hear: { keypress: ['repeat'] } })
  await keyboard.down('a')
  await keyboard.press('a')
  expect(await step()).toEqual(['keypress false', 'down a', 'keypress true', 'up a'])
})

test('a key loses its default only to a binding that names its modifiers', async () => {
  const { keyboard, defaultOf } = await visit({ bind: ['Space', 'b', 'Mod+z', '?', 'Tab'] })
  for (const keys of ['Space', 'b', 'Shift+B', 'Control+z', 'Shift+?', 'Tab']) {
    await keyboard.press(keys)
    expect([keys, await defaultOf('keydown')]).toEqual([keys, 'prevented'])
  }
  for (const keys of ['ArrowDown', 'z', 'Control+b', 'Control+Shift+Z', 'Shift+Tab']) {
    await keyboard.press(keys)
    expect([keys, await defaultOf('keydown')]).toEqual([keys, 'kept'])
  }
})

test.each(['#outside', '#inside'])('the field %s takes its text, and a click takes the keys back', async (field) => {
  const { page, keyboard, mouse, step } = await visit({ bind: ['a', 'Space', 'MouseLeft'] })
  await page.click(field)
  await keyboard.type('a a')
  expect([await page.inputValue(field), await step()]).toEqual(['a a', []])
  await mouse.click(200, 100)
  await keyboard.press('a')
  expect(await step()).toEqual(['down MouseLeft', 'up MouseLeft', 'down a', 'up a'])
})

test.each([
  ['a field', () => document.querySelector('#outside').focus()],
  ['another window', () => frames[0].focus()],
])('when the focus goes to %s everything is released once, and the next press works', async (_, leave) => {
  const { page, keyboard, mouse, step } = await visit({ bind: ['a', 'MouseLeft'] })
  await mouse.move(200, 100)
  await mouse.down()
  await keyboard.down('a')
  await step()
  await page.evaluate(leave)
  await keyboard.up('a')
  await mouse.up()
  expect(await step()).toEqual(['forced up MouseLeft', 'forced up a'])
  await mouse.down()
  await keyboard.down('a')
  expect(await step()).toEqual(['down MouseLeft', 'down a'])
})

test('on a Mac, a key whose release never comes is released with Meta', async () => {
  const { keyboard, step } = await visit({ path: '?mac', bind: ['Mod+b'] })
  await keyboard.down('Meta')
  await keyboard.down('b')
  await keyboard.up('Meta')
  expect(await step()).toEqual(['down Mod+b', 'forced up Mod+b'])
})

test('on a Mac, each half of Caps Lock is a whole press', async () => {
  const { keyboard, step } = await visit({ path: '?mac', bind: ['CapsLock'] })
  for (const half of ['down', 'up']) {
    await keyboard[half]('CapsLock')
    expect(await step()).toEqual(['down CapsLock', 'up CapsLock'])
  }
})

test('AltGr on Windows is neither Ctrl nor Alt', async () => {
  const { page, step } = await visit({ bind: ['@', 'Ctrl', 'Alt', 'Ctrl+Alt+KeyQ'] })
  // The DevTools protocol has no flag for AltGr, so these events are made by hand.
  await page.evaluate(() => {
    const altGraph = { ctrlKey: true, altKey: true, modifierAltGraph: true }
    const events = [
      ['keydown', 'ControlLeft', 'Control', { ctrlKey: true }],
      ['keydown', 'AltRight', 'AltGraph', altGraph],
      ['keydown', 'KeyQ', '@', altGraph],
      ['keyup', 'KeyQ', '@', altGraph],
      ['keyup', 'ControlLeft', 'Control', altGraph],
      ['keyup', 'AltRight', 'AltGraph', {}],
    ].map(([type, code, key, flags]) => new KeyboardEvent(type, { code, key, bubbles: true, ...flags }))
    for (const event of events) document.body.dispatchEvent(event)
  })
  expect(await step()).toEqual(['down @', 'up @'])
  expect(await page.evaluate(() => rig.input.modifiers)).toMatchObject({ altGraph: false, modifierKeys: [] })
})

test('a key that an input method has taken is no press', async () => {
  const { devtools, step } = await visit({ bind: ['KeyA'] })
  const key = { type: 'rawKeyDown', code: 'KeyA', key: 'Process', windowsVirtualKeyCode: 229 }
  await devtools.send('Input.dispatchKeyEvent', key)
  expect(await step()).toEqual([])
})

test('disposing gives the page back as it was', async () => {
  const { page, keyboard, step, defaultOf } = await visit({ bind: ['a'] })
  await page.evaluate(() => rig.input.dispose())
  await keyboard.press('a')
  expect([await step(), await defaultOf('keydown')]).toEqual([[], 'kept'])
  const left = await page.$eval('#target', (target) => [target.getAttribute('tabindex'), target.style.touchAction])
  expect(left).toEqual([null, ''])
})
