import { addComponent, addEntity, observe, onRemove, removeEntity, type World } from 'bitecs'

/** Gives each of some numbered things an entity, whose one component is the thing. */
export function createEntities<Thing extends { readonly id: number }>(world: World, onLost: (thing: Thing) => void) {
  const component: (Thing | undefined)[] = []
  const byId = new Map<number, number>()

  function forget(entity: number) {
    const thing = component[entity]
    component[entity] = undefined
    if (thing) byId.delete(thing.id)
    return thing
  }

  // Only a removal by someone else still finds the thing here.
  const unobserve = observe(world, onRemove(component), (entity: number) => {
    const thing = forget(entity)
    if (thing) onLost(thing)
  })

  function remove(id: number) {
    const entity = byId.get(id)
    if (entity === undefined) return
    forget(entity)
    removeEntity(world, entity)
  }

  return {
    component,
    remove,
    of: (id: number) => byId.get(id),

    /** Keeps the entity that the id has, if it has one. */
    put(thing: Thing) {
      const entity = byId.get(thing.id) ?? addEntity(world)
      byId.set(thing.id, entity)
      component[entity] = thing
      addComponent(world, entity, component)
      return entity
    },

    dispose() {
      for (const id of byId.keys()) remove(id)
      unobserve()
    },
  }
}

export const byRisingId = (a: { readonly id: number }, b: { readonly id: number }) => a.id - b.id
