import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { findChromium } from '../../tooling/find-chromium.js'

/** Runs in the page: how many pixels of the canvas have a colour. */
const countPixels = (color) =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const canvas = document.querySelector('main canvas')
      const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d')
      context.drawImage(canvas, 0, 0)
      const { data } = context.getImageData(0, 0, canvas.width, canvas.height)
      resolve(
        data.filter((_, at) => at % 4 === 0 && color.every((value, channel) => data[at + channel] === value)).length,
      )
    }),
  )

async function useApp(page) {
  await page.getByRole('button', { name: 'Run the mod' }).click()
  await page.getByText('Gold: 400').waitFor({ state: 'attached' })
  for (const [what, color] of Object.entries({ sand: [255, 208, 144], "the mod's gold": [160, 32, 240] }))
    if ((await page.evaluate(countPixels, color)) < 50) throw new Error(`The app does not draw ${what}.`)
}

/** Opens the project's built site once for each example, and once for its app. */
export async function checkPages(project, examples) {
  const server = await preview({ root: project, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } })
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] })

  async function visit(name, use) {
    const page = await browser.newPage()
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await page.goto(`${server.resolvedUrls.local[0]}?${name}`)
    await page.waitForFunction(() => document.title === 'done')
    if (errors.length === 0) await use?.(page)
    await page.close()
    if (errors.length > 0) throw new Error(`${name} failed in Chromium: ${errors.join('; ')}`)
  }

  try {
    for (const { name } of examples) await visit(`examples/${name}`)
    await visit('app', useApp)
  } finally {
    await browser.close()
    await server.close()
  }
}
