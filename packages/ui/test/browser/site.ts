import { openSite } from '@siltkit/tooling/browser'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'

/** Serves the demo to a test file. Each page is closed after its test, and must have logged no error. */
export function useSite(folder = './site') {
  let site: Awaited<ReturnType<typeof openSite>>
  const visits = []
  beforeAll(async () => {
    site = await openSite(new URL(folder, import.meta.url))
  })
  afterAll(() => site?.close())
  afterEach(async () => {
    for (const { page, errors } of visits.splice(0)) {
      await page.close()
      expect(errors).toEqual([])
    }
  })

  return async (options = {}, path = '') => {
    const visit = await site.visit(path, { viewport: { width: 640, height: 400 }, ...options })
    visits.push(visit)
    const { page } = visit
    page.on('console', (message) => message.text().includes('PixiJS') && visit.errors.push(message.text()))
    await page.waitForFunction(() => window.demo)
    return {
      page,
      button: (name) => page.getByRole('button', { name, exact: true }),
      /** Runs a frame, and returns what the widgets and the game did in it. */
      step: () =>
        page.evaluate(() => {
          demo.loop.step()
          return demo.log.splice(0)
        }),
      async press(...keys) {
        for (const key of keys) await page.keyboard.press(key)
      },
    }
  }
}
