import { resolveFromSource } from '@siltkit/tooling/source'

// Pixi alone is most of Vite's usual limit.
export default { base: './', resolve: resolveFromSource, build: { chunkSizeWarningLimit: 800 } }
