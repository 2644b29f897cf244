// Prints where the built package misses Powder Toy's figures. See README.md beside this file.
import { parseArgs } from 'node:util'
import { createPairTrial, pairs } from './pair-trial.js'
import { createSceneTrial, scenes } from './scene-trial.js'

const { values: options, positionals } = parseArgs({
  options: { 'no-sleep': { type: 'boolean' }, reacting: { type: 'boolean' } },
  allowPositionals: true,
})
const [what, ...names] = positionals
const settings = { sleep: !options['no-sleep'] }

function quit(message) {
  console.error(message)
  process.exit(2)
}

/** The rows that go by any of the names on the command line, or all of them. */
function choose(rows, namesOf) {
  const unknown = names.filter((name) => !rows.some((row) => namesOf(row).includes(name)))
  if (unknown.length > 0) quit(`The reference has no ${what} for ${unknown.join(', ')}.`)
  return rows.filter((row) => names.length === 0 || namesOf(row).some((name) => names.includes(name)))
}

function report(title, rows, trial) {
  const matching = rows.filter((row) => {
    const faults = trial(row)
    for (const fault of faults) console.log(fault)
    return faults.length === 0
  })
  if (rows.length > 0) console.log(`${matching.length} of ${rows.length} ${title} match.`)
}

if (what === 'pairs') {
  const chosen = choose(pairs, ({ a, b }) => [a, b, `${a}+${b}`, `${b}+${a}`])
  const ofKind = (wanted) => chosen.filter(({ kind }) => kind === wanted)
  const trial = createPairTrial(settings)
  report('reacting pairs', ofKind('reacts'), trial)
  if (!options.reacting) report('inert pairs', ofKind('inert'), trial)
} else if (what === 'scenes') {
  const chosen = choose(scenes, ({ name, group }) => [name, group])
  const trial = createSceneTrial()
  report('scenes', chosen, (scene) => trial(scene, settings))
} else quit('Usage: compare.js pairs|scenes [NAME…] [--reacting] [--no-sleep]')
