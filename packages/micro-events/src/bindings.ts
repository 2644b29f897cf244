import type { IdStore } from '@siltkit/selectors'
import { addComponent, observe, onRemove, query, removeComponent, type World } from 'bitecs'
import type { Definition, Definitions } from './definitions'
import { type Binding, compare } from './roster'
import type { Action } from './types'

export type Bindings = ReturnType<typeof createBindings>

/** Keeps each entity's bindings in its `Bound` component, so that they go when it does. */
export function createBindings(world: World, store: Required<IdStore>, definitions: Definitions) {
  const Bound = { bindings: [] as (Binding[] | undefined)[] }
  const terms = [Bound]
  const unobserve = observe(world, onRemove(Bound), forget)
  let made = 0

  const retire = (binding: Binding) => definitions.need(binding.name).roster.remove(binding)

  function forget(entity: number) {
    Bound.bindings[entity]?.forEach(retire)
    Bound.bindings[entity] = undefined
  }

  const of = (id: number) => Bound.bindings[store.entityOf(id) ?? -1] ?? []
  const find = (id: number, name: string) => of(id).find((binding) => binding.name === name)

  function remove(binding: Binding) {
    if (binding.isOver) return
    const { entity } = binding
    retire(binding)
    Bound.bindings[entity] = Bound.bindings[entity]?.filter((other) => other !== binding)
    if (Bound.bindings[entity]?.length === 0) removeComponent(world, entity, Bound)
  }

  /** Takes the place in the order of the binding that it replaces. An id that does not exist gets none. */
  function add(id: number, { name, roster }: Definition, times: number, action: Action | undefined) {
    const entity = store.entityOf(id)
    if (entity === undefined) return undefined
    const old = find(id, name)
    const serial = old?.serial ?? made++
    const binding: Binding = {
      id,
      entity,
      name,
      rank: store.rankOf(id),
      serial,
      action,
      times,
      memory: 0,
      slot: -1,
      isOver: false,
    }
    const others = Bound.bindings[entity]
    if (old) retire(old)
    Bound.bindings[entity] = others ? [...others.filter((other) => other !== old), binding] : [binding]
    roster.add(binding)
    if (!others) addComponent(world, entity, Bound)
    return binding
  }

  // A query's first use scans the whole world, which must not happen in a frame.
  const boundEntities = () => query(world, terms)
  boundEntities()

  const all = () =>
    [...query(world, terms, { commit: false })].flatMap((entity) => Bound.bindings[entity] ?? []).sort(compare)

  return {
    Bound,
    boundEntities,
    of,
    find,
    add,
    remove,
    all,
    dispose() {
      all().forEach(remove)
      unobserve()
    },
  }
}
