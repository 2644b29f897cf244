// Times the reference scenes, and Powder Toy beside them when TPT_BIN names its binary. Names pick some of the scenes.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { timeInPowderToy } from '@siltkit/tooling/powder-toy'
import { median } from '@siltkit/tooling/timing'
import { luaForScene } from './scene-lua.js'

const ROUNDS = 3
const binary = process.env.TPT_BIN
const wanted = process.argv.slice(2)
const scenes = JSON.parse(readFileSync(new URL('../reference/bench-scenes.json', import.meta.url), 'utf8'))
const timer = fileURLToPath(new URL('time-scene.js', import.meta.url))

const timeInSilt = (scene) => Number(execFileSync(process.execPath, [timer, JSON.stringify(scene)]))
const printRow = (name, cells) => console.log(name.padEnd(22) + cells.map((cell) => cell.padStart(12)).join(''))

console.log(
  `Milliseconds a step, the median of ${ROUNDS} rounds.${binary ? '' : ' Set TPT_BIN to time Powder Toy too.'}`,
)
printRow('scene', binary ? ['Silt', 'Powder Toy', 'times faster'.padStart(14)] : ['Silt'])
for (const scene of scenes.filter(({ name }) => wanted.length === 0 || wanted.includes(name))) {
  // The two take turns, so that a busy spell of the machine slows both.
  const rounds = Array.from({ length: ROUNDS }, () => [
    timeInSilt(scene),
    binary && timeInPowderToy(binary, { ...scene, setup: luaForScene(scene) }),
  ])
  const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])))
  const comparison = binary ? [theirs.toFixed(2), (theirs / ours).toFixed(2).padStart(14)] : []
  printRow(scene.name, [ours.toFixed(2), ...comparison])
}
