// Packs every package, installs the tarballs outside the checkout, and uses them as a stranger would. Build first.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { membersOf, readJson, root } from '../workspace.mjs'
import { runCommandExamples, writeExamples } from './examples.mjs'
import { checkPages } from './pages.mjs'
import { run } from './run.mjs'

const scratch = mkdtempSync(join(tmpdir(), 'silt-shipping-'))
const packages = membersOf('packages').map((member) => ({ ...member, tarball: join(scratch, `${member.name}.tgz`) }))
const { typescript, vite } = readJson(root, 'package.json').devDependencies

function install(name, wanted, others = []) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  const tarballs = wanted.map(({ tarball }) => `"${tarball}"`)
  run(`npm install --no-audit --no-fund --prefer-offline ${[...tarballs, ...others].join(' ')}`, folder)
  return folder
}

function pack({ folder, manifest, tarball }) {
  run(`pnpm pack --config.ignore-scripts=true --out "${tarball}"`, folder)
  run(`publint run "${tarball}" --strict`, root)
  if (manifest.exports) run(`attw "${tarball}" --profile esm-only`, root)
}

function checkLightInstall() {
  const folder = install(
    'light',
    packages.filter(({ name }) => ['core', 'input', 'selectors'].includes(name)),
  )
  for (const heavy of ['pixi.js', '@siltkit/lua', 'wasmoon-lua5.1'])
    if (existsSync(join(folder, 'node_modules', heavy)))
      throw new Error(`Input and selectors have brought in ${heavy}.`)
}

async function checkWholeInstall() {
  const project = install('whole', packages, ['pixi.js', `typescript@${typescript}`, `vite@${vite}`])
  cpSync(new URL('project', import.meta.url), project, { recursive: true })
  const examples = writeExamples(project)
  run('npx tsc', project)
  for (const { name } of examples.filter(({ needsPage }) => !needsPage)) run(`node built/examples/${name}.js`, project)
  runCommandExamples(project)
  run('npx vite build', project)
  await checkPages(project, examples)
  return examples.length
}

try {
  packages.forEach(pack)
  checkLightInstall()
  console.log(`${packages.length} packages are fit to ship, and ${await checkWholeInstall()} examples run on them.`)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
} finally {
  if (process.argv.includes('--keep')) console.log(`The projects are in ${scratch}.`)
  else rmSync(scratch, { recursive: true })
}
