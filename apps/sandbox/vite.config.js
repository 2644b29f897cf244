import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { resolveFromSource } from '@siltkit/tooling/source'

const offline = {
  name: 'offline',
  enforce: 'post',
  generateBundle(_options, bundle) {
    const files = JSON.stringify(Object.keys(bundle).sort())
    const build = createHash('sha256').update(files).digest('hex').slice(0, 12)
    const worker = readFileSync(new URL('offline.js', import.meta.url), 'utf8')
    const source = `const FILES = ${files}\nconst BUILD = '${build}'\n${worker}`
    this.emitFile({ type: 'asset', fileName: 'offline.js', source })
  },
}

export default {
  base: './',
  resolve: resolveFromSource,
  plugins: [offline],
  worker: { format: 'es' },
  // Pixi and the elements are each most of Vite's usual limit. A test holds the size of the first screen.
  build: { chunkSizeWarningLimit: 1100 },
}
