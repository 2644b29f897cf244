import { readFileSync } from 'node:fs'
import { defineConfig } from 'tsup'
import { SOURCE } from './source.js'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const entryName = (subpath) => (subpath === '.' ? 'index' : subpath.slice('./'.length))

export default defineConfig({
  entry: Object.fromEntries(Object.entries(exports).map(([subpath, files]) => [entryName(subpath), files[SOURCE]])),
  format: 'esm',
  dts: true,
  sourcemap: true,
  clean: true,
  // Bundling turns top-level constants into variables. This writes their values into the hot loops instead.
  minifySyntax: true,
})
