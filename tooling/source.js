import { defaultClientConditions } from 'vite'

/** The export condition under which a package of this workspace resolves to its TypeScript, with no build. */
export const SOURCE = '@siltkit/source'

/** Vite's `resolve` option for a page that imports the packages from source. */
export const resolveFromSource = { conditions: [SOURCE, ...defaultClientConditions] }
