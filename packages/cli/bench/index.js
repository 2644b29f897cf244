// Times the large saves in the folder that SAVES names, and Powder Toy beside them when TPT_BIN names its binary.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runInPowderToy, timedLua } from '@siltkit/tooling/powder-toy'
import { median } from '@siltkit/tooling/timing'

const ROUNDS = 3
const LARGE_FROM = 5000
const DEFAULT_SETTINGS = `
sim.edgeMode(0) sim.gravityMode(0) sim.airMode(0) sim.waterEqualization(0)
sim.heatSim(true) sim.ambientHeatSim(false) sim.newtonianGravity(false)`

const { SAVES: folder, TPT_BIN: binary } = process.env
if (!folder || !binary) {
  console.log('Set SAVES to a folder of Powder Toy saves, and TPT_BIN to its binary, to time the two on those.')
  process.exit()
}

const command = fileURLToPath(new URL('../dist/silt.js', import.meta.url))
const silt = (...args) => execFileSync(process.execPath, [command, ...args], { encoding: 'utf8', stdio: 'pipe' })
const scratch = mkdtempSync(join(tmpdir(), 'silt-bench-'))
const lua = timedLua({ setup: DEFAULT_SETTINGS, warmup: 20, timed: 200 })
writeFileSync(join(scratch, 'time.lua'), lua)

console.log(`Milliseconds a step in Silt and in Powder Toy, the median of ${ROUNDS} rounds, and how many times faster.`)
const ratios = []
for (const name of readdirSync(folder).filter((file) => /\.(cps|stm)$/i.test(file))) {
  const save = join(folder, name)
  if (JSON.parse(silt('info', save, '--json')).particles < LARGE_FROM) continue
  const rounds = Array.from({ length: ROUNDS }, () => [
    silt('run', '--load', save, join(scratch, 'time.lua')),
    runInPowderToy(binary, lua, save)[0],
  ])
  const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => Number(round[side]))))
  ratios.push(theirs / ours)
  console.log(name.padEnd(32) + [ours, theirs, theirs / ours].map((figure) => figure.toFixed(2).padStart(10)).join(''))
}
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length)
console.log(`${ratios.length} saves: geometric mean ${mean.toFixed(2)}, least ${Math.min(...ratios).toFixed(2)}.`)
rmSync(scratch, { recursive: true })
