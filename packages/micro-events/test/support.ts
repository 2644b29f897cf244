import { createMicroEvents } from '@siltkit/micro-events'
import { createSelector } from '@siltkit/selectors'
import { addEntity, createWorld } from 'bitecs'

/** Entities 1 to 4, and the names `always` and `also`, whose actions log. `pass` gives the log of one pass. */
export function setUp(createStore) {
  const world = createWorld()
  for (let made = 0; made < 4; made++) addEntity(world)
  const select = createSelector(world, { store: createStore?.(world) })
  const errors = []
  const micro = createMicroEvents(world, {
    selector: select,
    onError: (error, source) => errors.push(`${source}: ${error.message}`),
  })
  const log = []
  const say = (word) => (id) => log.push(word + id)
  micro.storeAction('always', () => true, say('a'))
  micro.storeAction('also', () => true, say('b'))

  function pass() {
    micro.systems.react()
    return log.splice(0).join(' ')
  }
  return { world, select, micro, errors, log, say, pass, passes: (count) => Array.from({ length: count }, pass) }
}
