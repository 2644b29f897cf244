import { gzipSync } from 'node:zlib'
import { openSite } from '@siltkit/tooling/browser'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { BRICK, playerOf, SAND, WATER, WOOD } from './player'

let site: Awaited<ReturnType<typeof openSite>>
type Visit = Awaited<ReturnType<typeof site.visit>>

beforeAll(async () => {
  site = await openSite(new URL('..', import.meta.url))
})
afterAll(() => site?.close())

describe('on a desktop', () => {
  const TOP = [0, 0, 1, 0.85]
  const FLOOR = [0, 0.85, 1, 1]
  const across = (y) => [
    [0.1, y],
    [0.9, y],
  ]
  let page: Visit['page']
  let errors: string[]
  let player: Awaited<ReturnType<typeof playerOf>>

  beforeAll(async () => {
    // A small window keeps software WebGL quick.
    ;({ page, errors } = await site.visit('', { viewport: { width: 860, height: 460 } }))
    player = await playerOf(page)
  })
  afterAll(() => page?.close())
  afterEach(() => expect(errors).toEqual([]))

  // Each test starts on an empty field, paused.
  beforeEach(async () => {
    await page.keyboard.press('f')
    await player.click('Clear')
    await expect.poll(player.readout).toMatch(/^0 particles.*paused at frame 0$/)
  })

  test('sand and water fall, and stay on the floor', async () => {
    await player.choose('SAND')
    await player.drag([
      [0.2, 0.6],
      [0.4, 0.6],
    ])
    await player.choose('WATR')
    await player.drag([
      [0.6, 0.6],
      [0.8, 0.6],
    ])
    await expect.poll(() => player.count(WATER, TOP)).toBeGreaterThan(500)
    expect(await player.count(SAND, TOP)).toBeGreaterThan(500)
    expect(await player.count(SAND, FLOOR)).toBe(0)
    const poured = Number.parseInt((await player.readout()).replace(',', ''), 10)

    await page.keyboard.press('Space')
    for (const color of [SAND, WATER]) {
      await expect.poll(() => player.count(color, TOP), { timeout: 90_000 }).toBe(0)
      expect(await player.count(color, FLOOR)).toBeGreaterThan(300)
    }
    expect(await player.readout()).toBe(`${poured.toLocaleString('en')} particles`)
  })

  test('a fast stroke has no gaps, and the right button and the eraser cut it', async () => {
    const isUnbroken = async (left, right) => (await player.see(BRICK, [left, 0, right, 1])).isUnbroken
    await player.choose('BRCK')
    await player.drag([
      [0.05, 0.2],
      [0.5, 0.8],
      [0.95, 0.3],
    ])
    await expect.poll(() => isUnbroken(0.05, 0.95)).toBe(true)

    await player.drag(
      [
        [0.3, 0.05],
        [0.3, 0.95],
      ],
      { button: 'right' },
    )
    await expect.poll(() => player.count(BRICK, [0.295, 0, 0.305, 1])).toBe(0)
    expect(await isUnbroken(0.35, 0.95)).toBe(true)

    await player.click('Eraser')
    await player.drag([
      [0.7, 0.05],
      [0.7, 0.95],
    ])
    await expect.poll(() => player.count(BRICK, [0.695, 0, 0.705, 1])).toBe(0)
    expect(await player.button('Eraser').getAttribute('aria-pressed')).toBe('true')
  })

  test('time moves by single steps, and Pause starts and stops it', async () => {
    await page.keyboard.press('f')
    await expect.poll(player.readout).toMatch(/paused at frame 1$/)
    await player.click('Step')
    await expect.poll(player.readout).toMatch(/paused at frame 2$/)
    await player.click('Pause')
    await expect.poll(player.readout).toBe('0 particles')
    await page.keyboard.press('Space')
    await expect.poll(player.readout).toMatch(/paused at frame ([3-9]|\d\d+)$/)
  })

  test('the wheel and the brackets size the brush', async () => {
    const size = () => player.textOf('Brush size')
    await player.pointAt([0.5, 0.5])
    await page.mouse.wheel(0, -100)
    await expect.poll(size).toBe('17 px')
    for (const key of '[[') await page.keyboard.press(key)
    await expect.poll(size).toBe('9 px')
    await player.choose('BRCK')
    await player.drag([[0.5, 0.5]])
    await expect.poll(player.readout).toMatch(/^69 particles/)
    await page.keyboard.press(']')
    await expect.poll(size).toBe('13 px')
  })

  test('the readout tells what is under the pointer', async () => {
    await player.choose('WATR')
    await player.drag(across(0.5))
    await player.pointAt([0.5, 0.5])
    await expect.poll(player.readout).toMatch(/^WATR\W+20 °C\W+pressure 0\.0\W+speed 0\.0\W+30[56], 19[12]$/)
    await player.pointAt([0.5, 0.2])
    await expect.poll(player.readout).toMatch(/^Empty/)
  })

  test('wood catches fire, glows and burns away', async () => {
    const FAR_END = [0.54, 0.45, 0.58, 0.55]
    await player.choose('WOOD')
    await player.drag([
      [0.5, 0.5],
      [0.56, 0.5],
    ])
    await expect.poll(() => player.count(WOOD, FAR_END)).toBeGreaterThan(50)
    expect(await player.count('flame')).toBe(0)
    await player.choose('FIRE')
    await player.drag([
      [0.47, 0.52],
      [0.51, 0.52],
    ])
    await page.keyboard.press('Space')
    await expect.poll(() => player.count('flame', [0.54, 0.2, 0.7, 0.55]), { timeout: 90_000 }).toBeGreaterThan(50)
    await player.pointAt([0.56, 0.5])
    await expect.poll(player.readout, { timeout: 90_000 }).toMatch(/^(Empty|FIRE|SMKE)/)
  })

  test('the field and the widgets come back after each loss of the WebGL context', async () => {
    await player.choose('SAND')
    await player.drag(across(0.5))
    await expect.poll(() => player.count(SAND)).toBeGreaterThan(1000)
    const before = await page.screenshot()
    const isAsBefore = async () => before.equals(await page.screenshot())
    const canvas = page.locator('canvas')
    const context = await canvas.evaluateHandle((it) => it.getContext('webgl2').getExtension('WEBGL_lose_context'))
    for (let loss = 0; loss < 2; loss++) {
      await context.evaluate((it) => it.loseContext())
      await expect.poll(() => player.count(SAND)).toBe(0)
      await context.evaluate((it) => it.restoreContext())
      await expect.poll(isAsBefore).toBe(true)
    }
  })

  test('each stroke is one step of undo, and so is a clear', async () => {
    await player.choose('BRCK')
    await player.drag([[0.3, 0.5]])
    await player.hasParticles(137)
    await player.drag([[0.6, 0.5]])
    await player.hasParticles(274)
    for (const [act, count] of [
      [() => player.click('Undo'), 137],
      [() => player.click('Redo'), 274],
      [() => player.click('Clear'), 0],
      [() => page.keyboard.press('Control+z'), 274],
      [() => page.keyboard.press('Control+Shift+z'), 0],
    ]) {
      await act()
      await player.hasParticles(count)
    }
  })

  test('a box is copied, turned and pasted', async () => {
    await player.choose('BRCK')
    await player.click('Box')
    await player.drag([
      [0.1, 0.1],
      [0.3, 0.15],
    ])
    await player.click('Brush')
    const count = await player.particles()
    await player.click('Select')
    await player.drag([
      [0.05, 0.3],
      [0.35, 0.05],
    ])
    for (const key of ['Control+c', 'r']) await page.keyboard.press(key)
    await player.drag([[0.8, 0.5]])
    await player.hasParticles(2 * count)
    expect(await player.count(BRICK, [0.7, 0.36, 0.9, 0.42])).toBeGreaterThan(50)
  })

  test('a stroke in the zoom window draws in its scope, and ends at its edge', async () => {
    await player.choose('BRCK')
    await player.click('Zoom')
    await player.drag([[0.2, 0.8]])
    await player.drag([
      [0.8, 0.3],
      [0.3, 0.3],
      [0.1, 0.1],
    ])
    await player.hasParticles(137)
    await player.click('Zoom')
    await expect.poll(() => player.count(BRICK, [0.16, 0.74, 0.24, 0.86])).toBeGreaterThan(50)
  })

  test('a click by role finds an element far down the palette, and one back up', async () => {
    for (const name of ['PLUT', 'DUST']) {
      await player.button(name).click()
      await expect.poll(() => player.textOf('In the brush')).toMatch(new RegExp(`^${name}`))
    }
  })

  test('a sign shows its text as text', async () => {
    await player.choose('SIGN')
    await player.drag([[0.5, 0.5]])
    await page.getByRole('textbox', { name: 'Text' }).fill('<b>{t}</b>')
    await page.keyboard.press('Enter')
    await expect.poll(() => player.textOf('Signs')).toBe('<b>0.00</b>')
  })

  test('a scene opens from the gallery', async () => {
    await player.click('Scenes')
    await player.click('Oasis')
    await player.pointAt([0.25, 0.88])
    await expect.poll(player.readout).toMatch(/^WATR/)
  })
})

test('on a phone it opens on a running scene, and fingers reach every control, draw and pinch', async () => {
  const viewport = { width: 390, height: 844 }
  const { page, errors } = await site.visit('', { viewport, hasTouch: true, isMobile: true })
  const player = await playerOf(page)
  const session = await page.context().newCDPSession(page)
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) })

  await expect.poll(player.readout).toMatch(/^\d+,\d+ particles$/)
  const boxes = await page
    .getByRole('button')
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()))
  expect(
    boxes.filter(({ width, height, left, right }) => Math.min(width, height) < 44 || left < 0 || right > 390),
  ).toEqual([])
  for (const name of ['Pause', 'Clear', 'SAND']) await player.button(name).tap({ force: true })
  await player.hasParticles(0)

  await touch('touchStart', [100, 200])
  await touch('touchMove', [300, 200])
  await touch('touchEnd')
  await expect.poll(player.particles).toBeGreaterThan(1500)
  const [drawn, seen] = [await player.particles(), await player.count(SAND)]

  await touch('touchStart', [170, 240], [220, 240])
  await touch('touchMove', [140, 240], [250, 240])
  await touch('touchEnd')
  await expect.poll(() => player.count(SAND)).toBeGreaterThan(2 * seen)
  await player.hasParticles(drawn)
  expect([await page.evaluate(() => scrollY), errors]).toEqual([0, []])
  await page.close()
})

test('the first screen needs under 400 kB of gzipped script, and the site then works offline', async () => {
  const { page, errors } = await site.visit('', { unseen: true })
  await page.getByRole('button', { name: 'SAND' }).waitFor()
  const scripts = await page.evaluate(() =>
    performance.getEntriesByType('resource').flatMap(({ name }) => (name.endsWith('.js') ? name : [])),
  )
  const sizes = await Promise.all(scripts.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length))
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(400_000)

  await page.waitForFunction(() => navigator.serviceWorker.controller)
  await page.context().setOffline(true)
  await page.reload()
  await page.getByRole('button', { name: 'Mods' }).click({ force: true })
  await expect.poll(() => page.getByRole('textbox', { name: 'Code' }).textContent()).toMatch(/MOSS/)
  expect(errors).toEqual([])
  await page.close()
})

test('without WebGL the page says so', async () => {
  const { page } = await site.visit()
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null
  })
  await page.reload()
  expect(await page.getByRole('alert').textContent()).toMatch(/needs WebGL/)
})
