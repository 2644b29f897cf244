// Runs `bench/index.js` of every package that has one, or of those named: `npm run bench -- elements`.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { membersOf, succeeds } from './workspace.mjs'

const timed = membersOf('packages').filter(({ folder }) => existsSync(join(folder, 'bench/index.js')))
const names = timed.map(({ name }) => name)
const wanted = process.argv.slice(2).filter((word) => word !== '--')
const unknown = wanted.find((name) => !names.includes(name))
if (unknown) {
  console.error(`There is no benchmark "${unknown}". The benchmarks are ${names.join(', ')}.`)
  process.exit(1)
}

if (!succeeds('turbo run build --filter="./packages/*" --output-logs=errors-only')) process.exit(1)
for (const name of wanted.length > 0 ? wanted : names) {
  console.log(`\n@siltkit/${name}`)
  if (!succeeds(`node packages/${name}/bench/index.js`)) process.exitCode = 1
}
