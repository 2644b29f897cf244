import { addComponent, addEntity, observe, onRemove, query, removeEntity, type World } from 'bitecs'
import { generationsOf } from './generations'
import { entityOf, type Owner } from './owner'

/** The component of an entity that lives no longer than another. */
export interface Attached {
  readonly owner: number[]
}

export interface Attachment<Data> {
  readonly id: number
  readonly owner: number
  /** The owner's, which also orders owners by age. */
  readonly generation: number
  readonly data: Data
}

/** Keeps things such as subscriptions and timers as entities, each for no longer than its owner lives. */
export function createAttachments<Data>(world: World, kind: string, onEnd?: (ended: Attachment<Data>) => void) {
  const generations = generationsOf(world)
  const component: Attached = { owner: [] }
  /** In the order that they were made. */
  const byId = new Map<number, Attachment<Data>>()
  const unobserve = observe(world, onRemove(component), forget)
  let isDisposed = false

  // A query's first use scans the whole world, which must not happen in a frame.
  query(world, [component])

  function forget(id: number) {
    const attachment = byId.get(id)
    byId.delete(id)
    if (attachment) onEnd?.(attachment)
  }

  const exists = (attachment: Attachment<Data>) => byId.get(attachment.id) === attachment
  const isLive = (attachment: Attachment<Data>) =>
    exists(attachment) && generations.isCurrent(attachment.owner, attachment.generation)

  function end(attachment: Attachment<Data>) {
    if (exists(attachment)) removeEntity(world, attachment.id)
  }

  return {
    component,
    isLive,
    end,
    /** A copy, oldest first. */
    all: () => [...byId.values()],

    add(given: Owner, data: Data): Attachment<Data> {
      const owner = entityOf(given)
      const generation = generations.of(owner)
      if (isDisposed) throw new Error(`A ${kind} cannot be made after dispose.`)
      if (generation === 0) throw new Error(`The owner of a ${kind} must be a live entity, and ${owner} is not.`)
      const attachment = { id: addEntity(world), owner, generation, data }
      byId.set(attachment.id, attachment)
      component.owner[attachment.id] = owner
      addComponent(world, attachment.id, component)
      return attachment
    },

    removeOrphans() {
      for (const attachment of byId.values()) if (!isLive(attachment)) end(attachment)
    },

    dispose() {
      isDisposed = true
      for (const attachment of byId.values()) end(attachment)
      unobserve()
    },
  }
}
