import { createMicroEvents } from '@siltkit/micro-events'
import { createSelector } from '@siltkit/selectors'
import { medianTimes } from '@siltkit/tooling/timing'
import { addComponent, addEntity, createWorld, query } from 'bitecs'

const SIZES = [100_000, 1_000_000]
const world = createWorld()
const Heat = new Float32Array(SIZES.at(-1) + 1).map((_, id) => (id * 7919) % 1000)
const Burns = new Int32Array(Heat.length)
const select = createSelector(world, { with: [Heat] })
const micro = createMicroEvents(world, { selector: select })

function growTo(size) {
  for (let count = select.all.size; count < size; count++) addComponent(world, addEntity(world), Heat)
}

function byHand() {
  const ids = query(world, [Heat])
  for (let place = 0; place < ids.length; place++) if (Heat[ids[place]] >= 999) Burns[ids[place]]++
}

// An application has many triggers, so the pass must not get to inline the one that is timed.
const others = [(id) => id < 0, (id) => id === 0, (id) => Burns[id] < 0, (id) => Heat[id] < 0, () => false]
growTo(1000)
for (const trigger of others) {
  micro.storeAction('burn', trigger, () => {})
  micro.bind(select.all, 'burn')
  for (let pass = 0; pass < 20; pass++) micro.systems.react()
}
micro.storeAction(
  'burn',
  (id) => Heat[id] >= 999,
  (id) => Burns[id]++,
)

console.log('Polled bindings, of which one in 1,000 fires, in milliseconds a frame.')
for (const size of SIZES) {
  growTo(size)
  micro.bind(select.all, 'burn')
  const [ours, theirs] = medianTimes([micro.systems.react, byHand])
  console.log(`${size} bindings: ${ours.toFixed(2)}, by hand ${theirs.toFixed(2)}, ratio ${(ours / theirs).toFixed(2)}`)
}
