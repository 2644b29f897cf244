import { expect, test } from 'vitest'
import { bundle } from '../bench/bundle.js'

test('the main entry point is under 12 kB minified and gzipped, peers apart', async () => {
  const { exports, bytes } = await bundle('.')
  expect(exports).toEqual(['createInput', 'usualControls'])
  expect(bytes).toBeLessThan(12_000)
})

test('rebinding and replay add less than 2.5 kB to it', async () => {
  const [main, all] = [await bundle('.'), await bundle('.', 'rebinding', 'replay')]
  expect(all.exports).toEqual(['createInput', 'createRebinding', 'readLog', 'record', 'replay', 'usualControls'])
  expect(all.bytes - main.bytes).toBeLessThan(2500)
})
