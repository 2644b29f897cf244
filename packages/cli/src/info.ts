import type { Simulation } from '@siltkit/elements'
import { type Command, readArguments } from './command'
import { UsageError } from './errors'
import { say } from './output'
import { openSave } from './save-files'

/** The commonest first. */
const countsOf = (sim: Simulation) =>
  sim.elements
    .all()
    .map(({ identifier, type }) => [identifier.replace(/^.*?_PT_/, ''), sim.count(type)] as const)
    .filter(([, count]) => count > 0)
    .sort(([, a], [, b]) => b - a)

/** `silt info`. */
export const info: Command = (args) => {
  const { files, flags } = readArguments(args, { json: 'switch' })
  if (files.length !== 1) throw new UsageError('info needs one save. See silt --help.')
  const { file, sim, report } = openSave(files[0])
  if (flags.json) {
    say(JSON.stringify({ particles: sim.count(), elements: Object.fromEntries(countsOf(sim)) }))
    return 0
  }
  const format = report.format === 'silt' ? 'Silt' : `Powder Toy ${report.format}`
  say(`format     ${format}, version ${report.version}`)
  say(`size       ${file.width} × ${file.height}`)
  say(`signs      ${sim.signs.all().length}`)
  say(`particles  ${sim.count()}`)
  for (const [name, count] of countsOf(sim)) say(`  ${name.padEnd(8)} ${count}`)
  return 0
}
