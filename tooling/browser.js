import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { build, preview } from 'vite'
import { findChromium } from './find-chromium.js'
import { resolveFromSource } from './source.js'

async function serveBuilt(root, outDir) {
  const config = { root, logLevel: 'error', resolve: resolveFromSource, build: { outDir, emptyOutDir: true } }
  await build(config)
  return preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
}

/** Builds the Vite site in `folder` (a file URL), serves it on loopback, and starts a headless Chromium for it. */
export async function openSite(folder) {
  const outDir = mkdtempSync(join(tmpdir(), 'silt-site-'))
  const server = await serveBuilt(fileURLToPath(folder), outDir)
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] })
  const url = server.resolvedUrls.local[0]

  return {
    url,
    /** Opens a page with Playwright's context options. `errors` collects what it throws or logs as an error. */
    async visit(path = '', options = {}) {
      const page = await browser.newPage(options)
      const errors = []
      page.on('pageerror', (error) => errors.push(error.message))
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
      await page.goto(new URL(path, url).href)
      return { page, errors }
    },
    async close() {
      await browser.close()
      await server.close()
      rmSync(outDir, { recursive: true })
    },
  }
}
