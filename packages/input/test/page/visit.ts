import { openSite } from '@siltkit/tooling/browser'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'

/** Serves the page for one file of tests. The target's content starts at (100, 50), and is 400 × 300. */
export function usePage(folder = new URL('.', import.meta.url)) {
  let site: Awaited<ReturnType<typeof openSite>>
  beforeAll(async () => {
    site = await openSite(folder)
  })
  afterAll(() => site.close())

  return async ({ bind = [], hear = {}, path = '', ...options }) => {
    const { page, errors } = await site.visit(path, options)
    onTestFinished(async () => {
      await page.close()
      expect(errors).toEqual([])
    })
    for (const name of bind) await page.evaluate((name) => rig.bind(name), name)
    for (const entry of Object.entries(hear)) await page.evaluate((entry) => void rig.hear(...entry), entry)
    return {
      page,
      keyboard: page.keyboard,
      mouse: page.mouse,
      devtools: await page.context().newCDPSession(page),
      step: () => page.evaluate(() => rig.step()),
      defaultOf: (type) => page.evaluate((type) => rig.defaults[type], type),
    }
  }
}
