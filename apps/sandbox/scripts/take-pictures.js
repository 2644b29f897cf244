// Takes the thumbnails of the scenes, and the README's picture. Names pick some of them.
import { fileURLToPath } from 'node:url'
import { openSite } from '@siltkit/tooling/browser'

/** The frame at which each looks its best. */
const MOMENTS = { Oasis: 200, Volcano: 500, Circuit: 345, Reactor: 110, Prism: 260, Fireworks: 330, Hourglass: 500 }
const GLOW_BUILDS_UP = 1500

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url))
const isWanted = (name) => process.argv.length <= 2 || process.argv.includes(name)
const site = await openSite(new URL('..', import.meta.url))
const click = (page, name) => page.getByRole('button', { name, exact: true }).click()

async function showScene(page, name) {
  await click(page, 'Scenes')
  await click(page, name)
  await page.mouse.move(2, 2)
  if (MOMENTS[name]) await stepFrames(page, MOMENTS[name])
  else await click(page, 'Go on')
  await page.waitForTimeout(GLOW_BUILDS_UP)
}

/** F steps one frame, much faster than a browser with no GPU would play them. */
const stepFrames = (page, times) =>
  page.evaluate(async (count) => {
    for (let press = 0; press < 2 * count; press++)
      document.body.dispatchEvent(
        new KeyboardEvent(press % 2 ? 'keyup' : 'keydown', { code: 'KeyF', key: 'f', bubbles: true }),
      )
    await new Promise(requestAnimationFrame)
  }, times)

for (const name of [...Object.keys(MOMENTS), 'Level'].filter(isWanted)) {
  const { page } = await site.visit('', { viewport: { width: 1116, height: 640 }, deviceScaleFactor: 0.5 })
  await showScene(page, name)
  const room = await page.getByLabel(name === 'Level' ? 'Mine' : 'Field', { exact: true }).boundingBox()
  const clip = { x: room.x + room.width / 2 - 384, y: room.y + room.height / 2 - 240, width: 768, height: 480 }
  await page.screenshot({ path: pathOf(`../src/scenes/thumbnails/${name.toLowerCase()}.jpg`), clip, quality: 85 })
  await page.close()
}

if (isWanted('README')) {
  const { page } = await site.visit('', { viewport: { width: 1440, height: 800 } })
  await showScene(page, 'Oasis')
  await page.keyboard.press('Space')
  await page.mouse.move(770, 200)
  await page.mouse.down()
  await page.waitForTimeout(6000)
  await page.screenshot({ path: pathOf('../../../docs/screenshot.png') })
}
await site.close()
