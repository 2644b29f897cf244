import { openSite } from '@siltkit/tooling/browser'
import { expect, onTestFinished, test } from 'vitest'

test('the view shows each frame of the screen, crisply, over what is behind it', async () => {
  const site = await openSite(new URL('./site', import.meta.url))
  onTestFinished(() => site.close())
  const { page, errors } = await site.visit()
  const lines = ['gfx.drawPixel(0, 0, 255, 0, 0)', 'gfx.drawPixel(1, 0, 255, 0, 0, 51)', 'nil']
  expect(await page.evaluate((given) => window.show(given), lines)).toEqual([
    '255 0 0 255 255 0 0 255 0 0 255 255',
    '0 0 255 255 0 0 255 255 51 0 204 255',
    '0 0 255 255 0 0 255 255 0 0 255 255',
  ])
  expect(errors).toEqual([])
})
