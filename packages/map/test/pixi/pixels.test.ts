import { openSite } from '@siltkit/tooling/browser'
import { afterAll, expect, test } from 'vitest'

const [BLACK, WATER] = [0xff000000, 0xfff08c5a]
const site = await openSite(new URL('./site', import.meta.url))
const { page, errors } = await site.visit()
afterAll(() => site.close())

async function render(options) {
  await page.evaluate((given) => window.setUp(given), options)
  const pixels = await page.evaluate(() => window.render())
  expect(errors).toEqual([])
  return pixels
}

test('the meadow has the very pixels that Tiled draws', async () => {
  const tiled = await page.evaluate(() => window.tiledPixels())
  const drawn = await render({})
  expect(new Set(tiled).size).toBeGreaterThan(5)
  expect(tiled.flatMap((pixel, at) => (pixel === drawn[at] ? [] : `${at % 80},${Math.floor(at / 80)}`)).join(' ')).toBe(
    '',
  )
})

test.each([{}, { antialias: true }, { smooth: true }])('no zoom or scroll opens a seam: %o', async (options) => {
  // The tile is of one colour, with magenta beyond two of its edges.
  const tilesets = [
    { tiles: { 0: { image: 'terrain', frame: { x: 26, y: 26, width: 9, height: 9 } } }, tileWidth: 9, tileHeight: 9 },
  ]
  const layers = [{ tiles: Array.from({ length: 900 }, (_, at) => 1 + (at % 8) * 2 ** 29) }]
  await render({
    ...options,
    data: { width: 30, height: 30, tileWidth: 9, tileHeight: 9, layers, tilesets, hero: { x: 0, y: 0 } },
  })
  const colours = await page.evaluate(() => {
    const seen = new Set()
    for (let step = 0; step < 40; step++) {
      window.map.camera.zoom = 0.5 + step / 12
      window.map.camera.follow({ x: step % 30, y: (7 * step) % 30 })
      for (const pixel of window.render()) seen.add(pixel)
    }
    return [...seen]
  })
  expect(colours).toEqual([WATER])
})

test('nothing is drawn beyond the view, or once it is disposed', async () => {
  const row = (await render({ size: { width: 37, height: 64 } })).slice(0, 80)
  expect([row.indexOf(BLACK), row.findLastIndex((pixel) => pixel !== BLACK)]).toEqual([37, 36])
  await page.evaluate(() => window.view.dispose())
  expect(new Set(await page.evaluate(() => window.render()))).toEqual(new Set([BLACK]))
})
