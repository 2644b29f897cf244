// Measures the circuits and experiments of test/catalogue/recorded in the Powder Toy that TPT_BIN names.
import { writeFileSync } from 'node:fs'
import { runInPowderToy } from '@siltkit/tooling/powder-toy'
import { censusAsLua, summarise } from '../test/catalogue/recorded/census.js'
import { CIRCUIT_FAMILIES, circuitOf } from '../test/catalogue/recorded/circuits.js'
import { experiments } from '../test/catalogue/recorded/experiments.js'
import { digestOf, parseTraces, traceAsLua } from '../test/catalogue/recorded/trace.js'

const RUNS = 40
const CIRCUITS_IN_A_FAMILY = 16
const LUCK = [1, 2, 3, 5, 8]

const binary = process.env.TPT_BIN
if (!binary) throw new Error('Set TPT_BIN to a native Powder Toy that has Lua.')

function write(name, entries) {
  const lines = entries.map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`)
  writeFileSync(new URL(`../reference/${name}.json`, import.meta.url), `{\n${lines.join(',\n')}\n}\n`)
}

/** The digests of a circuit's frames, for as long as chance plays no part in it. */
function recordCircuit(particles) {
  const lua = LUCK.map((seed) => traceAsLua(particles, seed)).join('\n')
  const [first, ...others] = parseTraces(runInPowderToy(binary, lua)).map((trace) => trace.map(digestOf))
  const parting = first.findIndex((digest, frame) => others.some((other) => other[frame] !== digest))
  return first.slice(0, parting < 0 ? undefined : parting).join(' ')
}

function recordExperiment(experiment) {
  const censuses = runInPowderToy(binary, censusAsLua(experiment, RUNS)).map((line) => JSON.parse(line))
  return { runs: RUNS, figures: summarise(censuses) }
}

const seeds = Array.from({ length: CIRCUITS_IN_A_FAMILY }, (_, n) => n + 1)
const circuits = CIRCUIT_FAMILIES.flatMap((family) => seeds.map((seed) => [family, seed]))

if (process.argv[2] !== 'experiments')
  write(
    'circuits',
    circuits.map(([family, seed]) => [`${family} ${seed}`, recordCircuit(circuitOf(family, seed))]),
  )
if (process.argv[2] !== 'circuits')
  write(
    'experiments',
    Object.entries(experiments).map(([name, experiment]) => [name, recordExperiment(experiment)]),
  )
