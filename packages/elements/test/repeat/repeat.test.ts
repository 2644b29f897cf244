import { openSite } from '@siltkit/tooling/browser'
import { expect, onTestFinished, test } from 'vitest'
import { runEverything } from './site/run-everything.js'

test('one seed gives the same numbers in Node and in Chromium', async () => {
  const site = await openSite(new URL('./site', import.meta.url))
  onTestFinished(site.close)
  const { page } = await site.visit()
  for (const settings of [
    { edgeMode: 'solid' },
    { gravityMode: 'radial', ambientHeat: true, newtonianGravity: true },
  ]) {
    const inNode = runEverything(settings)
    expect(inNode.particles.length).toBeGreaterThan(100)
    expect(await page.evaluate((given) => window.runEverything(given), settings)).toEqual(inNode)
  }
})
