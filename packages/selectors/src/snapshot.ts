import { anyOf, type Parts, setOf } from './parts'
import type { Predicate } from './types'
import type { Universe } from './universe'

/** Ids, and the moment at which they were chosen: an entity born later is none of them, whatever its id. */
export interface Snapshot {
  readonly ids: ArrayLike<number>
  readonly since: number
}

export const everything = (universe: Universe): Snapshot => ({ ids: universe.ids(), since: universe.now() })

/** The members that are still there and pass the test. */
export function keep(universe: Universe, { ids, since }: Snapshot, test: Predicate): Snapshot {
  const kept: number[] = []
  for (let place = 0; place < ids.length; place++)
    if (universe.survives(ids[place], since) && test(ids[place])) kept.push(ids[place])
  return { ids: kept, since }
}

/** `keep` for the whole universe, which need not ask after each id until the test has removed something. */
function matching(universe: Universe, test: Predicate): Snapshot {
  const { departures } = universe
  const all = everything(universe)
  if (!departures) return keep(universe, all, test)
  const { ids, since } = all
  const before = departures.count
  const kept = new Int32Array(ids.length)
  let size = 0
  for (let place = 0; place < ids.length; place++) {
    const id = ids[place]
    if ((departures.count === before || universe.survives(id, since)) && test(id)) kept[size++] = id
  }
  return { ids: kept.slice(0, size), since }
}

/** The listed ids that exist, and then the others that match. */
export function union(universe: Universe, { lists, predicates }: Parts): Snapshot {
  if (lists.length === 0 && predicates.length > 0) return matching(universe, anyOf(predicates))
  const since = universe.now()
  const listed = setOf(lists)
  const existing = [...listed].filter((id) => universe.entityOf(id) !== undefined)
  if (predicates.length === 0) return { ids: existing, since }
  const matches = anyOf(predicates)
  return { ids: existing.concat(Array.from(matching(universe, (id) => !listed.has(id) && matches(id)).ids)), since }
}

export function difference(universe: Universe, snapshot: Snapshot, { lists, predicates }: Parts) {
  const listed = setOf(lists)
  const matches = anyOf(predicates)
  return keep(universe, snapshot, (id) => !listed.has(id) && !matches(id))
}

export function intersection(universe: Universe, snapshot: Snapshot, { lists, predicates }: Parts) {
  const sets = lists.map((list) => new Set(list))
  return keep(universe, snapshot, (id) => sets.every((set) => set.has(id)) && predicates.every((test) => test(id)))
}
