import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { defineConfig } from 'tsup'
import { SOURCE } from './source.js'

const { exports = {}, bin = {} } = JSON.parse(readFileSync('package.json', 'utf8'))
const entryName = (subpath) => (subpath === '.' ? 'index' : subpath.slice('./'.length))

/** Bundling writes top-level constants as `var`, which V8 reads afresh at each use. `let` keeps the source map true. */
const keepConstants = {
  name: 'keep-constants',
  renderChunk: (code, { path }) => (path.endsWith('.js') ? { code: code.replace(/^var /gm, 'let ') } : undefined),
}

const INLINE = '?url&inline'

/** Builds a file into the package as a `data:` URL, as Vite does with this suffix, so that no user's bundler has to find it. */
const inlineFiles = {
  name: 'inline-files',
  setup(build) {
    build.onResolve({ filter: /\?url&inline$/ }, ({ path, importer }) => ({
      path: createRequire(importer).resolve(path.slice(0, -INLINE.length)),
    }))
  },
}

export default defineConfig({
  entry: Object.fromEntries([
    ...Object.entries(exports).map(([subpath, files]) => [entryName(subpath), files[SOURCE]]),
    ...Object.keys(bin).map((command) => [command, `src/${command}.ts`]),
  ]),
  format: 'esm',
  // Siblings are built first, and their declarations are quicker to read than their source.
  dts: Object.keys(exports).length > 0 && { compilerOptions: { customConditions: [] } },
  sourcemap: true,
  clean: true,
  // Writes the values of constants into the hot loops.
  minifySyntax: true,
  plugins: [keepConstants],
  esbuildPlugins: [inlineFiles],
  loader: { '.wasm': 'dataurl' },
})
