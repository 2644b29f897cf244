// Times the reference scenes in Node and in Chromium, and Powder Toy beside them when TPT_BIN names its binary.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { openSite } from '@siltkit/tooling/browser'
import { timeInPowderToy } from '@siltkit/tooling/powder-toy'
import { median } from '@siltkit/tooling/timing'
import { luaForScene } from './scene-lua.js'

const ROUNDS = 3
const DRAWN = [
  ['SAND', 'WATR', 'STNE', 'OIL'],
  ['SAND', 'WATR', 'WOOD', 'FIRE'],
]
const binary = process.env.TPT_BIN
const wanted = process.argv.slice(2)
const scenes = JSON.parse(readFileSync(new URL('../reference/bench-scenes.json', import.meta.url), 'utf8'))
const timer = fileURLToPath(new URL('time-scene.js', import.meta.url))
const site = await openSite(new URL('site/', import.meta.url))

const timeInNode = (scene) => Number(execFileSync(process.execPath, [timer, JSON.stringify(scene)]))
const printRow = (name, cells) => console.log(name.padEnd(22) + cells.map((cell) => cell.padStart(14)).join(''))

async function inChromium(timerName, argument) {
  const { page } = await site.visit()
  const time = await page.evaluate(([name, given]) => window[name](given), [timerName, argument])
  await page.close()
  return time
}

console.log(
  `Milliseconds a step, the median of ${ROUNDS} rounds.${binary ? '' : ' Set TPT_BIN to time Powder Toy too.'}`,
)
printRow('scene', ['Chromium', 'Node', ...(binary ? ['Powder Toy', 'times faster'] : [])])
for (const scene of scenes.filter(({ name }) => wanted.length === 0 || wanted.includes(name))) {
  const rounds = []
  // They take turns, so that a busy spell of the machine slows all.
  while (rounds.length < ROUNDS)
    rounds.push([
      await inChromium('stepTimeOf', scene),
      timeInNode(scene),
      binary && timeInPowderToy(binary, { ...scene, setup: luaForScene(scene) }),
    ])
  const [browser, ours, theirs] = [0, 1, 2].map((side) => median(rounds.map((round) => round[side])))
  printRow(
    scene.name,
    [browser, ours, ...(binary ? [theirs, theirs / ours] : [])].map((figure) => figure.toFixed(2)),
  )
}
if (wanted.length === 0)
  for (const elements of DRAWN)
    console.log(
      `Drawing 100,000 particles of ${elements.join(', ')} in Chromium: ${(await inChromium('drawingTimeOf', elements)).toFixed(1)} ms`,
    )
await site.close()
