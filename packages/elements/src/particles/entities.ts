import { type ErrorHandler, generationsOf } from '@siltkit/core'
import {
  $internal,
  addComponent,
  addEntity,
  getEntityComponents,
  type InternalWorld,
  Not,
  observe,
  onRemove,
  query,
  removeComponent,
  removeEntity,
  type World,
} from 'bitecs'
import type { State } from '../simulation/state'
import { createIndexList } from './index-list'

export type Entities = ReturnType<typeof createEntities>

/**
 * Ties particles to the bitECS world. Each index keeps its entity from one particle to the next, and during a step
 * the `Particle` component is left alone, to be settled afterwards for the net change only.
 */
export function createEntities(
  world: World,
  { stores, pool }: State,
  kill: (id: number) => void,
  onError: ErrorHandler,
) {
  const Particle = stores.fields
  const { entityAt } = pool
  const internals = (world as InternalWorld)[$internal]
  const generations = generationsOf(world)
  const hasComponent = new Uint8Array(pool.capacity)
  const unsettled = createIndexList(pool.capacity)
  let holds = 0

  const isPooled = (id: number) => entityAt[stores.indexOf[id]] === id

  function settleOne(index: number) {
    const id = entityAt[index]
    const isAlive = Particle.type[id] === 0 ? 0 : 1
    if (isAlive === hasComponent[index]) return
    hasComponent[index] = isAlive
    try {
      if (isAlive) addComponent(world, id, Particle)
      else removeComponent(world, id, Particle)
    } catch (error) {
      onError(error, 'an observer of Particle')
    }
  }

  function release() {
    if (holds === 1) {
      // Oldest first, so that a query lists new particles in the order that they were made.
      unsettled.reverse()
      while (unsettled.length > 0) settleOne(unsettled.pop())
    }
    holds--
  }

  function changed(index: number) {
    if (holds > 0) return unsettled.add(index)
    holds++
    settleOne(index)
    if (unsettled.length > 0) release()
    else holds--
  }

  function killRemoved(id: number) {
    if (!isPooled(id) || !hasComponent[stores.indexOf[id]]) return
    hasComponent[stores.indexOf[id]] = 0
    kill(id)
  }

  function forgetRemoved(id: number) {
    if (!isPooled(id)) return
    hasComponent[stores.indexOf[id]] = 0
    kill(id)
    entityAt[stores.indexOf[id]] = 0
  }

  query(world, [Particle])
  const own = internals.componentMap.get(Particle)

  /** By bitECS's masks, which are much quicker to read than its sets. */
  function hasOtherComponents(id: number) {
    const { entityMasks } = internals
    for (let word = 0; word < entityMasks.length; word++)
      if (((entityMasks[word][id] ?? 0) & ~(word === own?.generationId ? own.bitflag : 0)) !== 0) return true
    return false
  }

  const stopObserving = [
    observe(world, onRemove(Particle), killRemoved),
    observe(world, onRemove(Not({})), forgetRemoved),
  ]

  return {
    /** Puts off the changes of component until the matching `release`. */
    hold: () => void holds++,
    release,
    changed,

    /** Makes sure that an index has an entity. Fails if the world's next id is beyond the stores. */
    provide(index: number) {
      if (entityAt[index] !== 0) return true
      const id = addEntity(world)
      if (id >= stores.indexOf.length || entityAt[index] !== 0) {
        removeEntity(world, id)
        return false
      }
      entityAt[index] = id
      stores.indexOf[id] = index
      return true
    },

    born: generations.renew,
    died: generations.retire,

    /** Takes off the user's own components, which must not pass to the entity's next particle. */
    strip(id: number) {
      if (!hasOtherComponents(id)) return
      try {
        for (const component of getEntityComponents(world, id))
          if (component !== Particle) removeComponent(world, id, component)
      } catch (error) {
        onError(error, "an observer of a particle's component")
      }
    },

    dispose() {
      for (const stop of stopObserving) stop()
      for (const id of entityAt) if (id !== 0) removeEntity(world, id)
      entityAt.fill(0)
    },
  }
}
