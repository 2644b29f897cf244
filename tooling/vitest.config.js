import { defaultServerConditions } from 'vite'
import { defineConfig } from 'vitest/config'
import { SOURCE } from './source.js'

export default defineConfig({
  ssr: { resolve: { conditions: [SOURCE, ...defaultServerConditions.filter((name) => name !== 'module')] } },
  test: {
    include: ['test/**/*.test.ts'],
    server: { deps: { external: [/\/dist\//] } },
    // Speed is not under test, and a busy two-core machine draws WebGL slowly.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
    reporters: ['dot', ['json', { outputFile: '.reports/vitest.json' }]],
  },
})
