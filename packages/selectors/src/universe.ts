import { generationsOf } from '@siltkit/core'
import { Not, observe, onAdd, onRemove, query, type World } from 'bitecs'
import type { IdStore } from './types'

/** All that a selector can choose from. */
export interface Universe extends Required<IdStore> {
  /** The present moment, for `survives`. */
  now(): number
  /** Whether an id that was chosen at that moment still means something. */
  survives(id: number, since: number): boolean
  /** Rises when anything leaves. Left out if that cannot be known, and each id must then be checked. */
  readonly departures?: { readonly count: number }
  dispose(): void
}

/** A stable id means whoever has it now. */
export const createStableUniverse = (store: IdStore): Universe => ({
  ids: () => store.ids(),
  entityOf: (id) => store.entityOf(id),
  rankOf: (id) => store.rankOf?.(id) ?? id,
  now: () => 0,
  survives: (id) => store.entityOf(id) !== undefined,
  dispose() {},
})

/** The entities that match a query, by rising id, whatever order bitECS keeps them in. */
export function createEntityUniverse(world: World, given: readonly object[]): Universe {
  // No entity has this component, so its negation matches them all.
  const terms = given.length > 0 ? [...given] : [Not({})]
  const generations = generationsOf(world)
  const departures = { count: 0 }
  let isMember = new Uint8Array(1024)
  let size = 0
  let sorted: Int32Array | undefined

  function arrive(id: number) {
    if (id >= isMember.length) {
      const larger = new Uint8Array(2 * id)
      larger.set(isMember)
      isMember = larger
    }
    if (isMember[id]) return
    isMember[id] = 1
    size++
    sorted = undefined
  }

  function depart(id: number) {
    if (!isMember[id]) return
    isMember[id] = 0
    size--
    departures.count++
    sorted = undefined
  }

  function listMembers() {
    const ids = new Int32Array(size)
    for (let id = 0, place = 0; place < size; id++) if (isMember[id]) ids[place++] = id
    return ids
  }

  const stops = [observe(world, onAdd(...terms), arrive), observe(world, onRemove(...terms), depart)]
  for (const id of query(world, terms, { commit: false })) arrive(id)

  return {
    departures,
    ids: () => (sorted ??= listMembers()),
    entityOf: (id) => (isMember[id] === 1 && generations.of(id) !== 0 ? id : undefined),
    rankOf: (id) => id,
    now: generations.latest,
    survives(id, since) {
      const generation = generations.of(id)
      return generation !== 0 && generation <= since
    },
    dispose() {
      for (const stop of stops) stop()
      isMember.fill(0)
      size = 0
      sorted = undefined
    },
  }
}
