import { expect, test } from 'vitest'
import { usePage } from './page/visit'

const visit = usePage()
const STROKE = { mousemove: ['x', 'y'], mousedown: ['pointerType', 'button'], mouseup: ['reason'], mouseleave: [] }

test("positions are the target's own pixels, whatever the pixel ratio, the scroll and the scale", async () => {
  const { page, mouse, step } = await visit({ hear: { mousedown: ['x', 'y'] }, deviceScaleFactor: 2 })
  await mouse.click(130, 90)
  await page.evaluate(() => scrollTo(0, 20))
  await mouse.click(130, 70)
  await page.$eval('#target', (target) => target.style.setProperty('scale', '2'))
  await mouse.click(165, 115)
  expect(await step()).toEqual(Array(3).fill('mousedown 30 40'))
})

test('a drag is followed outside the target, and its release is seen once', async () => {
  const { mouse, step } = await visit({ hear: STROKE })
  await mouse.move(110, 60)
  await mouse.down()
  await mouse.move(50, 500)
  await mouse.up()
  await mouse.move(60, 500)
  await mouse.move(120, 70)
  const drag = ['mousemove 10 10', 'mousedown mouse 1', 'mousemove -50 450', 'mouseup normal']
  expect(await step()).toEqual([...drag, 'mouseleave', 'mousemove 20 20'])
})

test('every point of a fast stroke arrives, though the browser merges them', async () => {
  const { page, devtools, step } = await visit({ hear: { mousemove: ['x'] } })
  await page.evaluate(() => {
    window.merged = false
    addEventListener('pointermove', (event) => {
      window.merged ||= event.getCoalescedEvents().length > 1
      // A busy page makes the moves pile up.
      for (const until = performance.now() + 50; performance.now() < until; );
    })
  })
  const xs = Array.from({ length: 30 }, (_, at) => at + 1)
  await Promise.all(xs.map((x) => devtools.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x: 100 + x, y: 60 })))
  expect(await step()).toEqual(xs.map((x) => `mousemove ${x}`))
  expect(await page.evaluate(() => window.merged)).toBe(true)
})

test('buttons that overlap each have their own down and up', async () => {
  const { mouse, step } = await visit({ bind: ['MouseLeft', 'MouseMiddle', 'MouseRight'] })
  await mouse.move(200, 100)
  for (const action of ['down', 'up']) {
    for (const button of ['left', 'right', 'middle']) await mouse[action]({ button })
    expect(await step()).toEqual(['Left', 'Right', 'Middle'].map((side) => `${action} Mouse${side}`))
  }
})

test('a release that went elsewhere is forced at the next move', async () => {
  const { mouse, devtools, step } = await visit({ bind: ['MouseLeft'] })
  await mouse.move(200, 100)
  await mouse.down()
  await devtools.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x: 210, y: 100, buttons: 0 })
  expect(await step()).toEqual(['down MouseLeft', 'forced up MouseLeft'])
})

test('a click works while the pointer is locked', async () => {
  const { page, mouse, step } = await visit({ bind: ['MouseLeft'] })
  await mouse.move(200, 100)
  await page.$eval('canvas', (canvas) => canvas.requestPointerLock())
  await mouse.down()
  await mouse.up()
  expect(await step()).toEqual(['down MouseLeft', 'up MouseLeft'])
})

test('a button inside the target still gets its click', async () => {
  const { page } = await visit({ bind: ['MouseLeft'] })
  await page.$eval('button', (button) => button.addEventListener('click', () => button.append('ed')))
  await page.click('button')
  expect(await page.textContent('button')).toBe('Pressed')
})

test.each([
  [[], 'kept'],
  [['MouseRight', 'WheelUp'], 'prevented'],
])('with %j bound, the menu and the scrolling are %s', async (bind, fate) => {
  const { page, mouse, defaultOf } = await visit({ bind })
  await page.hover('canvas')
  await mouse.wheel(0, -100)
  await expect.poll(() => defaultOf('wheel')).toBe(fate)
  await mouse.click(200, 100, { button: 'right' })
  expect(await defaultOf('contextmenu')).toBe(fate)
})

test('small turns of the wheel add up, until the direction changes', async () => {
  const { mouse, step } = await visit({ bind: [['WheelUp', 'WheelDown']], hear: { mousewheel: ['steps'] } })
  await mouse.move(200, 100)
  const heard = []
  for (const deltaY of [-250, -60, -60, 90, 20]) {
    await mouse.wheel(0, deltaY)
    heard.push((await step())[0])
  }
  expect(heard).toEqual(['mousewheel 2', undefined, 'mousewheel 1', undefined, 'mousewheel -1'])
})

test('a pinch on a touchpad does not count as Ctrl', async () => {
  const { keyboard, devtools, step } = await visit({ bind: ['WheelUp', 'Ctrl+WheelUp'] })
  const turn = { type: 'mouseWheel', x: 200, y: 100, deltaX: 0, deltaY: -100, modifiers: 2 }
  await devtools.send('Input.dispatchMouseEvent', turn)
  expect(await step()).toEqual(['down WheelUp', 'up WheelUp'])
  await keyboard.down('Control')
  await devtools.send('Input.dispatchMouseEvent', turn)
  expect(await step()).toEqual(['down Ctrl+WheelUp', 'up Ctrl+WheelUp'])
})

test.each([
  ['touchEnd', 'normal'],
  ['touchCancel', 'blur'],
])('the first finger alone is the left button, and %s is a %s release', async (ending, reason) => {
  const { devtools, step } = await visit({ hear: STROKE, hasTouch: true })
  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints })
  const second = { id: 2, x: 300, y: 200 }
  await touch('touchStart', { id: 1, x: 110, y: 250 })
  await touch('touchStart', { id: 1, x: 110, y: 250 }, second)
  await touch('touchMove', { id: 1, x: 110, y: 100 }, second)
  await touch(ending)
  const drag = ['mousemove 10 200', 'mousedown touch 1', 'mousemove 10 50', `mouseup ${reason}`]
  expect(await step()).toEqual([...drag, 'mouseleave'])
})

test('the tip of a pen is the left button', async () => {
  const { devtools, step } = await visit({ hear: STROKE })
  const tip = { x: 110, y: 60, pointerType: 'pen', button: 'left', clickCount: 1 }
  await devtools.send('Input.dispatchMouseEvent', { type: 'mousePressed', buttons: 1, ...tip })
  await devtools.send('Input.dispatchMouseEvent', { type: 'mouseReleased', buttons: 0, ...tip })
  expect(await step()).toEqual(['mousemove 10 10', 'mousedown pen 1', 'mouseup normal'])
})

test('three lines or a page are a step of the wheel, and a sideways turn is none', async () => {
  const { page, step } = await visit({ hear: { mousewheel: ['steps'] } })
  // Chromium itself turns only by pixels, so these events are made by hand.
  await page.$eval('canvas', (canvas) => {
    for (const turn of [{ deltaMode: 1, deltaY: -6 }, { deltaMode: 2, deltaY: 1 }, { deltaX: 50 }])
      canvas.dispatchEvent(new WheelEvent('wheel', { bubbles: true, ...turn }))
  })
  expect(await step()).toEqual(['mousewheel 2', 'mousewheel -1', 'mousewheel 0'])
})
