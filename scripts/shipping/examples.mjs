import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import ts from 'typescript'
import { membersOf, root } from '../workspace.mjs'
import { run } from './run.mjs'

const pagesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .filter((file) => file.endsWith('.md'))
    .map((file) => ({ name: basename(file, '.md'), path: join(folder, file) }))

const PAGES = [
  { name: 'readme', path: join(root, 'README.md') },
  ...pagesIn(join(root, 'docs')),
  ...membersOf('packages').flatMap(({ name, folder }) => [
    { name, path: join(folder, 'README.md') },
    ...pagesIn(join(folder, 'docs')),
  ]),
]

const blocksOf = ({ path }, language) =>
  [...readFileSync(path, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, 'gms'))].map(
    ([, code]) => code,
  )

/** The names that a module declares or imports, and those that it mentions. */
function namesIn(code) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest)
  const declared = file.statements.flatMap((statement) => [
    ...(statement.importClause?.namedBindings?.elements ?? []),
    ...(statement.declarationList?.declarations ?? []).flatMap((one) => one.name.elements ?? one),
    ...(statement.name ? [statement] : []),
  ])
  return {
    declared: declared.map(({ name }) => name.text),
    mentioned: new Set(code.replace(/\/\/.*|'.*?'|\.{3}/g, ' ').match(/(?<![.\w])\w+\b(?!:)/g)),
  }
}

/** An example may use names that it does not declare. They come from `contexts/PAGE.ts`. */
function withContext(code, page, project) {
  const path = join(project, 'contexts', `${page.name}.ts`)
  const { declared, mentioned } = namesIn(code)
  const offered = existsSync(path) ? namesIn(readFileSync(path, 'utf8')).declared : []
  const lacking = offered.filter((name) => mentioned.has(name) && !declared.includes(name))
  return lacking.length > 0 ? `import { ${lacking.join(', ')} } from '../contexts/${page.name}.js'\n${code}` : code
}

/** Writes each TypeScript example as a module. The steps of the tutorial make one. */
export function writeExamples(project) {
  mkdirSync(join(project, 'examples'))
  return PAGES.flatMap((page) => {
    const blocks = blocksOf(page, 'ts')
    return (page.name === 'tutorial' ? [blocks.join('\n')] : blocks).map((block, place) => {
      const [name, code] = [`${page.name}-${place + 1}`, withContext(block, page, project)]
      writeFileSync(join(project, 'examples', `${name}.ts`), `${code}\nexport {}\n`)
      return { name, needsPage: /document|pixi|contexts\/|\.start\(\)/.test(code) }
    })
  })
}

/** Runs each Lua example, and each line that starts with `silt`. All their Lua files hold the first Lua example. */
export function runCommandExamples(project) {
  const mods = PAGES.flatMap((page) => blocksOf(page, 'lua'))
  for (const [place, mod] of mods.entries()) {
    writeFileSync(join(project, `${place}.lua`), mod)
    run(`silt run ${place}.lua --frames 60 --save reactor.cps`, project)
  }
  const commands = PAGES.flatMap((page) => blocksOf(page, 'sh')).flatMap(
    (block) => block.match(/^silt [^#\n]*/gm) ?? [],
  )
  for (const command of commands) {
    for (const file of command.match(/\S+\.lua/g) ?? []) writeFileSync(join(project, file), mods[0])
    run(command, project)
  }
}
