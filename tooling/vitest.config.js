import { defaultServerConditions } from 'vite'
import { defineConfig } from 'vitest/config'
import { SOURCE } from './source.js'

const conditions = defaultServerConditions.filter((name) => name !== 'module')

// These run on the built packages, as Node loads them. Vitest's transform of the source slows hot loops many times over.
const ON_BUILT = 'test/**/*.built.test.ts'

const shared = {
  // Speed is not under test, and a busy two-core machine draws WebGL slowly.
  testTimeout: 120_000,
  hookTimeout: 120_000,
  expect: { requireAssertions: true, poll: { timeout: 30_000 } },
}

export default defineConfig({
  test: {
    reporters: ['dot', ['json', { outputFile: '.reports/vitest.json' }]],
    projects: [
      {
        ssr: { resolve: { conditions: [SOURCE, ...conditions] } },
        test: { ...shared, name: 'source', include: ['test/**/*.test.ts'], exclude: [ON_BUILT] },
      },
      {
        ssr: { resolve: { conditions } },
        test: { ...shared, name: 'built', include: [ON_BUILT], server: { deps: { external: [/\/dist\//] } } },
      },
    ],
  },
})
