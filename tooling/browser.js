import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { build, preview } from 'vite'
import { findChromium } from './find-chromium.js'
import { resolveFromSource } from './source.js'

function skipDrawing() {
  for (const name of ['drawElements', 'drawArrays', 'clear']) WebGL2RenderingContext.prototype[name] = () => {}
}

async function serveBuilt(root, outDir) {
  const config = { root, logLevel: 'error', resolve: resolveFromSource, build: { outDir, emptyOutDir: true } }
  // Vitest sets this to 'test', which would make the build a development one.
  process.env.NODE_ENV = 'production'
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
    /**
     * Opens a page with Playwright's context options, or as another tab of the context that `sharing` gives. `errors`
     * collects what it throws or logs as an error. A page that is `unseen` draws nothing, and is much quicker without a GPU.
     */
    async visit(path = '', { sharing, unseen, ...options } = {}) {
      const page = await (sharing ?? (await browser.newContext(options))).newPage()
      const errors = []
      if (unseen) await page.addInitScript(skipDrawing)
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
