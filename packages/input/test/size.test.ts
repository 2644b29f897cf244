import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { expect, test } from 'vitest'

test('the package is under 12 kB minified and gzipped, peers apart', async () => {
  const lib = { entry: fileURLToPath(new URL('../src/index.ts', import.meta.url)), formats: ['es'] }
  const rolldownOptions = { external: ['bitecs', '@siltkit/core'], output: { minify: true } }
  const [{ output }] = await build({ logLevel: 'error', build: { lib, rolldownOptions, write: false } })
  expect(output[0].exports).toEqual(['createInput'])
  expect(gzipSync(output[0].code).length).toBeLessThan(12_000)
})
