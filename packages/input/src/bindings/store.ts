import { entityOf, generationsOf, type Owner, resolveHandler } from '@siltkit/core'
import { addComponent, addEntity, observe, onRemove, query, removeEntity, type World } from 'bitecs'
import { DEFAULT_STEPS } from './gestures'
import type { Trigger } from './rank'
import type { Handler } from './types'

/** The parts of a binding that do not fit in typed arrays. */
export interface Bound extends Trigger {
  readonly id: number
  readonly owner: number
  /** The owner's, which also orders owners by age. */
  readonly generation: number
  readonly handler: Handler<never>
  readonly once: boolean | undefined
  /** Counts up as bindings are made. */
  readonly serial: number
  /** The turn in which it was made. */
  readonly since: number
  /** The turn of the last press that cannot be part of its next double tap or sequence. */
  usedUpTo: number
}

export type BindingStore = ReturnType<typeof createBindingStore>

const createArrays = (length: number) => ({
  owner: new Uint32Array(length),
  generation: new Float64Array(length),
  phase: new Uint8Array(length),
})

/** What a binding is found by. A control's buttons can change, so it is found by its list. */
const keysOf = ({ phase, chords, control }: Trigger): unknown[] =>
  phase === 'move' ? [phase] : control === undefined ? chords.map(({ button }) => button) : [chords]

/** Keeps bindings as entities, each for no longer than its owner lives. */
export function createBindingStore(world: World) {
  const generations = generationsOf(world)
  const Binding = createArrays(64)
  const terms = [Binding]
  const details = new Map<number, Bound>()
  /** So that an event costs nothing for the bindings on other buttons. */
  const byKey = new Map<unknown, Set<Bound>>()
  const unobserve = observe(world, onRemove(Binding), forget)
  let made = 0

  // A query's first use scans the whole world, which must not happen in a frame.
  query(world, terms)

  function forget(id: number) {
    const bound = details.get(id)
    if (bound) for (const key of keysOf(bound)) byKey.get(key)?.delete(bound)
    details.delete(id)
  }

  function makeRoomFor(id: number) {
    const larger = createArrays(2 * id)
    for (const field of ['owner', 'generation', 'phase'] as const) larger[field].set(Binding[field])
    Object.assign(Binding, larger)
  }

  const hasOwner = (id: number) => generations.isCurrent(Binding.owner[id], Binding.generation[id])
  const isLive = (bound: Bound) => details.get(bound.id) === bound && hasOwner(bound.id)

  function end(bound: Bound) {
    if (details.get(bound.id) === bound) removeEntity(world, bound.id)
  }

  return {
    Binding,
    isLive,
    end,
    add(given: Owner, trigger: Trigger, method: Handler<never> | string, since: number, once?: boolean) {
      const owner = entityOf(given)
      const generation = Number.isInteger(owner) ? generations.of(owner) : 0
      if (generation === 0) throw new Error(`The owner of a binding must be a live entity, and ${owner} is not.`)
      const handler = resolveHandler(given, method)

      const id = addEntity(world)
      if (id >= Binding.owner.length) makeRoomFor(id)
      Binding.owner[id] = owner
      Binding.generation[id] = generation
      Binding.phase[id] = Object.keys(DEFAULT_STEPS).indexOf(trigger.phase)
      // The spread comes last, which gives every binding the same fast shape.
      const bound = { id, owner, generation, handler, once, serial: ++made, since, usedUpTo: since, ...trigger }
      details.set(id, bound)
      for (const key of keysOf(bound)) byKey.set(key, (byKey.get(key) ?? new Set()).add(bound))
      addComponent(world, id, Binding)
      return () => end(bound)
    },
    /** A copy of the live bindings under any of these keys, each once. */
    find(keys: readonly unknown[]) {
      const found = new Set<Bound>()
      for (const key of keys) for (const bound of byKey.get(key) ?? []) if (hasOwner(bound.id)) found.add(bound)
      return [...found]
    },
    removeOrphans() {
      const ids = query(world, terms)
      const orphans: number[] = []
      for (let at = 0; at < ids.length; at++) if (!hasOwner(ids[at])) orphans.push(ids[at])
      for (const id of orphans) removeEntity(world, id)
    },
    dispose() {
      for (const bound of details.values()) end(bound)
      unobserve()
    },
  }
}
