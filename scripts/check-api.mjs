// Compares each built entry point with its report in the package's `api` folder. `--write` updates the reports.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { membersOf } from './workspace.mjs'

const isWriting = process.argv.includes('--write')
const scratch = mkdtempSync(join(tmpdir(), 'silt-api-'))
const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  types: [],
  target: 'ES2023',
  module: 'ESNext',
  moduleResolution: 'Bundler',
}
const SILENT = { default: { logLevel: 'none' } }
const UNDOCUMENTED = /^\/\/ @public \(undocumented\)\nexport (?:\w+ )+?(\w+)\b(?! \w+[ (<:])/gm

const entries = membersOf('packages').flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {}).map(([subpath, { types }]) => ({
    folder,
    specifier: manifest.name + subpath.slice(1),
    types: join(folder, types),
    report: `${basename(types, '.d.ts')}.api.md`,
  })),
)

const configOf = ({ folder, types, report }) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: join(folder, 'api'),
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
    },
  })

const compilerState = CompilerState.create(configOf(entries[0]), {
  additionalEntryPoints: entries.map(({ types }) => types),
})

function* faultsOf(entry) {
  mkdirSync(join(entry.folder, 'api'), { recursive: true })
  const messageCallback = (message) => Object.assign(message, { handled: true })
  const { apiReportChanged } = Extractor.invoke(configOf(entry), {
    compilerState,
    localBuild: isWriting,
    messageCallback,
  })
  if (apiReportChanged && !isWriting)
    yield `The API of ${entry.specifier} has changed. If you meant that, run: pnpm run api`
  for (const [, name] of readFileSync(join(scratch, entry.report), 'utf8').matchAll(UNDOCUMENTED))
    yield `${name} of ${entry.specifier} has no doc comment.`
}

const faults = entries.flatMap((entry) => [...faultsOf(entry)])
rmSync(scratch, { recursive: true })
for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
