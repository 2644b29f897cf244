import { createInput } from '@siltkit/input'
import { addEntity, createWorld } from 'bitecs'
import { bundle } from './bundle.js'

const IDLE_BUDGET_MS = 0.2
/** Linear growth is 10 times. The rest is room for the caches and a busy machine. */
const MOST_GROWTH = 20
const WARM_UP_FRAMES = 200
const FRAMES = 500

function inputWith(bindings) {
  const world = createWorld()
  const input = createInput(world)
  const binders = [input.onDown, input.onHold, input.onUp]
  for (let made = 0; made < bindings; made++)
    binders[made % 3](addEntity(world), `Key${String.fromCharCode(65 + (made % 26))}`, () => {})
  return input
}

function medianFrame(input, feedFrame = () => {}) {
  const times = Array.from({ length: WARM_UP_FRAMES + FRAMES }, () => {
    feedFrame()
    const start = performance.now()
    input.systems.input()
    return performance.now() - start
  })
  return Number(
    times
      .slice(WARM_UP_FRAMES)
      .sort((a, b) => a - b)
      [FRAMES / 2].toFixed(3),
  )
}

const rows = [1000, 10_000, 100_000].map((bindings) => {
  const input = inputWith(bindings)
  const idle = medianFrame(input)
  const tap = medianFrame(input, () => {
    input.feed({ type: 'keypress', code: 'KeyA' })
    input.feed({ type: 'keyrelease', code: 'KeyA' })
  })
  input.feed({ type: 'keypress', code: 'KeyA' })
  return { bindings, idle, held: medianFrame(input), tap }
})

console.log('Median milliseconds a frame: with no input, with a key held, and with a tap in every frame')
console.table(rows)
if (rows[1].idle >= IDLE_BUDGET_MS) {
  console.error(`10,000 bindings must cost under ${IDLE_BUDGET_MS} ms in a frame with no input.`)
  process.exitCode = 1
}
const growth = rows[2].idle / rows[1].idle
console.log(`With no input, 10 times the bindings cost ${growth.toFixed(1)} times as much.`)
if (growth > MOST_GROWTH) {
  console.error('The cost must grow linearly.')
  process.exitCode = 1
}

console.log('Bytes, minified and gzipped')
for (const extras of [[], ['rebinding'], ['replay'], ['rebinding', 'replay']])
  console.log((await bundle('.', ...extras)).bytes, ['main', ...extras].join(' + '))
