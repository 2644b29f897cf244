import { createSelector } from '@siltkit/selectors'
import { medianTimes } from '@siltkit/tooling/timing'
import { addComponent, addEntity, createWorld, query } from 'bitecs'

const SIZES = [100_000, 1_000_000]
const world = createWorld()
const Height = new Float32Array(SIZES.at(-1) + 1).map((_, id) => (id * 7919) % 100)
const select = createSelector(world, { with: [Height] })

function byHand() {
  const ids = query(world, [Height])
  const found = []
  for (let place = 0; place < ids.length; place++) if (Height[ids[place]] < 50) found.push(ids[place])
  return found
}

// An application has many predicates, so the selector's loop must not get to inline this one.
const bySelector = () => select((id) => Height[id] < 50)

console.log('A predicate that half of the entities meet, in milliseconds.')
for (const size of SIZES) {
  for (let count = select.all.size; count < size; count++) addComponent(world, addEntity(world), Height)
  for (const other of [(id) => id < 9, (id) => id > 9, (id) => id % 3, () => false, () => true]) select(other)
  const [ours, theirs] = medianTimes([bySelector, byHand])
  console.log(
    `${size} entities: selector ${ours.toFixed(2)}, by hand ${theirs.toFixed(2)}, ratio ${(ours / theirs).toFixed(2)}`,
  )
}
