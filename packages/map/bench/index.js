import { createInput } from '@siltkit/input'
import { createMap } from '@siltkit/map'
import { medianTimes } from '@siltkit/tooling/timing'
import { createWorld } from 'bitecs'

const SIDE = 1000
const TILE = 16
/** One idle frame is too short for the clock. */
const FRAMES = 100
const CLICKS = 11

function measure(size) {
  const events = Array.from({ length: size }, (_, tile) => ({ id: tile + 1, x: tile % SIDE, y: (tile / SIDE) | 0 }))
  const field = { width: SIDE, height: SIDE, tileWidth: TILE, tileHeight: TILE, hero: { x: 0, y: 0 }, events }
  const world = createWorld()
  const input = createInput(world)
  const map = createMap(world, { input, maps: { field }, view: { width: 640, height: 480 } })
  let clicks = 0
  map.enter('field')
  map.bind(map.events.all, 'click', () => clicks++)
  input.feed({ type: 'mousemove', x: 100, y: 100 })

  function frame() {
    input.systems.input()
    map.systems.input()
    map.systems.update()
    map.systems.react()
  }

  function timeClick() {
    input.feed({ type: 'mousedown' })
    input.feed({ type: 'mouseup' })
    const start = performance.now()
    frame()
    return performance.now() - start
  }

  const [idle] = medianTimes([() => Array.from({ length: FRAMES }, frame)])
  const clicked = Array.from({ length: CLICKS }, timeClick).sort((a, b) => a - b)[CLICKS >> 1]
  if (clicks !== CLICKS) throw new Error(`${CLICKS} clicks ran ${clicks} actions.`)
  console.log(`${size} bindings: ${(idle / FRAMES).toFixed(4)} with no click, ${clicked.toFixed(1)} with one`)
}

console.log('A click binding on each event, with the pointer on the map, in milliseconds for a whole frame.')
for (const size of [100_000, 1_000_000]) measure(size)
