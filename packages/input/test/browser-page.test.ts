import { expect, test } from 'vitest'
import { usePage } from './page/visit'

const visit = usePage()

test('hiding the page releases everything, once', async () => {
  const { page, keyboard, step } = await visit({ bind: ['a'] })
  await keyboard.down('a')
  await step()
  // An automated Chromium keeps every page visible, so the change is made by hand.
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true })
    document.dispatchEvent(new Event('visibilitychange'))
  })
  expect(await step()).toEqual(['forced up a'])
  await keyboard.up('a')
  expect(await step()).toEqual([])
})

test('close is sent when the page is left, but not when it is only put in the cache', async () => {
  const { page } = await visit({})
  await page.evaluate(() => {
    rig.input.listen('close', () => (sessionStorage.closes = Number(sessionStorage.closes ?? 0) + 1))
    addEventListener('pagehide', ({ persisted }) => persisted || rig.input.dispose())
    dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }))
  })
  expect(await page.evaluate(() => sessionStorage.closes)).toBeUndefined()
  await page.reload()
  await page.evaluate(() => void rig.input.listen('close', () => (sessionStorage.closes += ' and again')))
  await page.reload()
  expect(await page.evaluate(() => sessionStorage.closes)).toBe('1 and again')
})

test('the cursor can be hidden and shown, which changes no event, and disposing brings it back', async () => {
  const { page, mouse, step } = await visit({ bind: ['MouseLeft'] })
  function cursorAfter(method) {
    return page.$eval('canvas', (canvas, name) => rig.input[name]() ?? getComputedStyle(canvas).cursor, method)
  }
  expect(await cursorAfter('hideCursor')).toBe('none')
  await mouse.click(200, 100)
  expect(await step()).toEqual(['down MouseLeft', 'up MouseLeft'])
  const cursors = []
  for (const method of ['showCursor', 'hideCursor', 'dispose']) cursors.push(await cursorAfter(method))
  expect(cursors).toEqual(['auto', 'none', 'auto'])
})

test('with a size, positions are whole game pixels, and moves are their differences', async () => {
  const { mouse, step } = await visit({ path: '?size', hear: { mousemove: ['x', 'y', 'dx'] }, deviceScaleFactor: 2 })
  await mouse.move(111, 61)
  await mouse.down()
  await mouse.move(110, 60)
  await mouse.move(499, 349)
  await mouse.move(99, 49)
  expect(await step()).toEqual(['mousemove 2 3 2', 'mousemove 99 99 97', 'mousemove -1 -1 -100'])
})

test('two fingers pinch and pan, and a third is ignored', async () => {
  const { page, devtools, step } = await visit({ hasTouch: true })
  await page.evaluate(() => void rig.input.listen('pinch', (event) => rig.log.push(event)))
  async function touch(type, ...points) {
    await devtools.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ id, x, y })) })
    const events = await step()
    const sum = (field) => events.reduce((total, event) => total + event[field], 0)
    const scale = events.reduce((total, event) => total * event.scale, 1)
    return [Number(scale.toFixed(6)), sum('dx'), sum('dy'), events.at(-1)?.centerX]
  }
  const nothing = [1, 0, 0, undefined]
  await touch('touchStart', [150, 100])
  expect(await touch('touchMove', [200, 100])).toEqual(nothing)
  await touch('touchStart', [200, 100], [300, 100])
  expect(await touch('touchMove', [150, 100], [350, 100])).toEqual([2, 0, 0, 150])
  expect(await touch('touchMove', [170, 150], [370, 150])).toEqual([1, 20, 50, 170])
  await touch('touchStart', [170, 150], [370, 150], [200, 200])
  expect(await touch('touchMove', [170, 150], [370, 150], [250, 250])).toEqual(nothing)
})

test('pads are polled: plugged in, steered, unplugged and plugged in again', async () => {
  const { page, step } = await visit({ bind: ['GamepadSouth', 'GamepadUp', 'GamepadRightStickRight'] })
  // The DevTools protocol has no gamepads, so the browser's list is replaced.
  async function poll(pad) {
    await page.evaluate((pad) => {
      const buttons = Array.from({ length: 16 }, (_, at) => ({ value: Number(pad?.down.includes(at)) }))
      navigator.getGamepads = () => [null, pad && { index: 1, connected: true, buttons, axes: pad.axes ?? [] }]
    }, pad)
    return [await step(), await page.evaluate(() => rig.input.gamepads)]
  }
  expect(await poll({ down: [0, 12] })).toEqual([['down GamepadSouth', 'down GamepadUp'], [1]])
  expect(await poll({ down: [0], axes: [0, -0.8, 0.7, 0] })).toEqual([['down GamepadRightStickRight'], [1]])
  expect(await poll({ down: [0] })).toEqual([['up GamepadRightStickRight', 'up GamepadUp'], [1]])
  expect(await poll(null)).toEqual([['forced up GamepadSouth'], []])
  expect(await poll({ down: [0] })).toEqual([['down GamepadSouth'], [1]])
})

test('a page that may not read pads goes on without them', async () => {
  const { page, keyboard, step } = await visit({ bind: ['a'] })
  await page.evaluate(() => void Object.assign(navigator, { getGamepads: undefined }))
  await keyboard.down('a')
  expect(await step()).toEqual(['down a'])
})

test('a polled control and a wait for input take the default, and a disabled context gives it back', async () => {
  const { page, keyboard, defaultOf } = await visit({})
  const fates = []
  for (const change of [
    () => {},
    () => rig.input.value('crouch'),
    () => rig.input.disable('game'),
    () => void rig.rebinding.waitForInput(() => {}),
  ]) {
    await page.evaluate(change)
    await keyboard.press('ArrowDown')
    fates.push(await defaultOf('keydown'))
  }
  expect(fates).toEqual(['kept', 'prevented', 'kept', 'prevented'])
})
