import { defaultServerConditions } from 'vite'
import { defineConfig } from 'vitest/config'

// Tests run on the built packages, as Node loads them. Vitest's transform of the source slows hot loops many times over.
export default defineConfig({
  ssr: { resolve: { conditions: defaultServerConditions.filter((name) => name !== 'module') } },
  test: {
    include: ['test/**/*.test.ts'],
    server: { deps: { external: [/\/dist\//] } },
    reporters: ['dot', ['json', { outputFile: '.reports/vitest.json' }]],
    // Speed is not under test, and a busy two-core machine draws WebGL slowly.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
  },
})
