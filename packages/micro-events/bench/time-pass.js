// Prints the milliseconds that a pass takes, and a hand-written loop that does the same.
import { createMicroEvents } from '@siltkit/micro-events'
import { medianTimes } from '@siltkit/tooling/timing'
import { addComponent, addEntity, createWorld, query } from 'bitecs'

const [size, otherTriggers] = process.argv.slice(2).map(Number)
const world = createWorld()
const micro = createMicroEvents(world)
const Heat = new Float32Array(size + 1).map((_, id) => (id * 7919) % 1000)
const Burns = new Int32Array(size + 1)
for (let count = 0; count < size; count++) addComponent(world, addEntity(world), Heat)

function byHand() {
  const ids = query(world, [Heat])
  for (let place = 0; place < ids.length; place++) if (Heat[ids[place]] >= 999) Burns[ids[place]]++
}

// V8 inlines a program's only trigger into the pass, and calls it once there are several.
const others = [(id) => id < 0, (id) => id === 0, (id) => Burns[id] < 0, (id) => Heat[id] < 0, () => false]
for (const [place, trigger] of others.slice(0, otherTriggers).entries()) {
  micro.storeAction(`other ${place}`, trigger, () => {})
  micro.bind(1, `other ${place}`)
}
micro.storeAction(
  'burn',
  (id) => Heat[id] >= 999,
  (id) => Burns[id]++,
)
micro.bind(query(world, [Heat]), 'burn')

console.log(JSON.stringify(medianTimes([micro.systems.react, byHand])))
