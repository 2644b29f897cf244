import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

/** Bundles entry points together, peers apart. Returns what they export, and their size minified and gzipped. */
export async function bundle(...entryPoints) {
  const files = entryPoints.map((name) => fileURLToPath(new URL(`../src/${name}/index.ts`, import.meta.url)))
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : undefined),
    load: (id) =>
      id === 'entry' ? files.map((file) => `export * from ${JSON.stringify(file)}`).join('\n') : undefined,
  }
  const rolldownOptions = { input: 'entry', external: ['bitecs', '@siltkit/core'], output: { minify: true } }
  const options = { lib: { entry: files[0], formats: ['es'] }, rolldownOptions, write: false }
  const [{ output }] = await build({ configFile: false, logLevel: 'error', plugins: [entry], build: options })
  return { exports: output[0].exports, bytes: gzipSync(output[0].code).length }
}
