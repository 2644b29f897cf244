// Checks which package may import which, and that only the `/pixi` entry points need a browser. Build first.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { membersOf, root } from './workspace.mjs'

const SCOPE = '@siltkit/'
const MAY_IMPORT = {
  core: [],
  input: ['core'],
  selectors: ['core'],
  'micro-events': ['core', 'selectors'],
  map: ['core', 'input', 'selectors', 'micro-events'],
  elements: ['core'],
  saves: ['elements'],
  ui: ['core', 'input'],
  lua: ['core', 'input', 'elements', 'saves', 'ui'],
}
const MAY_IMPORT_ANY = ['cli', 'sandbox']

const packages = membersOf('packages')
const entryPoints = packages.flatMap(({ manifest }) =>
  Object.keys(manifest.exports ?? {}).map((subpath) => manifest.name + subpath.slice(1)),
)

const isInside = (folder, path) => (path + sep).startsWith(folder + sep)
const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0]
const isShared = (name) => name.startsWith(SCOPE) || name === 'bitecs' || name === 'pixi.js'

function faultOfPath({ name, folder }, file, target) {
  const drawing = join(folder, 'src', 'pixi')
  if (!isInside(folder, target)) return 'which is outside its package'
  if (name in MAY_IMPORT && isInside(drawing, target) && !isInside(drawing, file)) return 'which needs Pixi'
}

function faultOfName({ name, folder, manifest }, file, specifier) {
  const other = packageOf(specifier)
  const isSibling = other.startsWith(SCOPE)
  if (isSibling && !entryPoints.includes(specifier)) return 'which is no public entry point'
  if (MAY_IMPORT_ANY.includes(name)) return undefined
  if (isSibling && !MAY_IMPORT[name]?.includes(other.slice(SCOPE.length))) return `which ${name} may not depend on`
  const needsPixi = other === 'pixi.js' || specifier.endsWith('/pixi')
  if (needsPixi && !isInside(join(folder, 'src', 'pixi'), file)) return 'which only src/pixi may'
  // An inlined file is built into the package, so users need not install its source.
  const ownList = specifier.endsWith('?url&inline') ? 'devDependencies' : 'dependencies'
  const list = isShared(other) ? 'peerDependencies' : ownList
  if (!manifest[list]?.[other]) return `which is missing from ${list}`
}

function* faultsInSource(member) {
  const source = join(member.folder, 'src')
  for (const path of readdirSync(source, { recursive: true }).filter((path) => path.endsWith('.ts'))) {
    const file = join(source, path)
    for (const { fileName: specifier } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      const fault = specifier.startsWith('.')
        ? faultOfPath(member, file, resolve(dirname(file), specifier))
        : faultOfName(member, file, specifier)
      if (fault) yield `${relative(root, file)} imports ${specifier}, ${fault}.`
    }
  }
}

async function* faultsInLoading({ folder, manifest }) {
  for (const [subpath, files] of Object.entries(manifest.exports ?? {})) {
    if (subpath === './pixi') continue
    try {
      await import(pathToFileURL(join(folder, files.default)).href)
    } catch (error) {
      yield `${manifest.name}${subpath.slice(1)} does not load in Node: ${error.message}`
    }
  }
}

const faults = [...packages, ...membersOf('apps')].flatMap((member) => [...faultsInSource(member)])
for (const member of packages) for await (const fault of faultsInLoading(member)) faults.push(fault)
for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
