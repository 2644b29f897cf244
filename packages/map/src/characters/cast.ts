import type { World } from 'bitecs'
import { byRisingId, createEntities } from '../entities'
import type { Stage } from '../maps/stage'
import { Hero } from '../types'
import { type Body, createBody, endRoute, isBusy } from './body'
import { createOccupancy } from './occupancy'

export const rankOf = (id: number) => (id === Hero ? Number.POSITIVE_INFINITY : id)

export type Cast = ReturnType<typeof createCast>

/** The hero, and the events of the current map. An erased event keeps its body, and loses its entity. */
export function createCast(world: World, stage: Stage) {
  const hero = createBody({ id: Hero, x: 0, y: 0 }, { tileWidth: 0, tileHeight: 0 })
  const events = new Map<number, Body>()
  const entities = createEntities(world, erase)
  const occupancy = createOccupancy(stage)
  /** Those that an update must visit. The idle cost nothing. */
  const busy = new Set<Body>()
  let lists: { present?: Body[]; ids?: number[] } = {}
  let names: Map<string, number[]> | undefined

  const find = (id: number) => (id === Hero && stage.data ? hero : events.get(id))
  const everyEvent = () => [...events.values()].sort(byRisingId)

  function present() {
    if (!stage.data) return []
    lists.present ??= [...everyEvent(), hero].filter(({ erased }) => !erased)
    return lists.present
  }

  function ids() {
    if (!stage.data) return []
    lists.ids ??= present().map(({ id }) => id)
    return lists.ids
  }

  function entityOf(id: number) {
    if (find(id)?.erased !== false) return undefined
    // The hero outlives even the removal of its entity.
    return entities.of(id) ?? (id === Hero ? entities.put(hero) : undefined)
  }

  function idsByName() {
    const index = new Map<string, number[]>()
    for (const { id, name } of everyEvent()) {
      if (!index.has(name)) index.set(name, [])
      index.get(name)?.push(id)
    }
    index.delete('')
    return index
  }

  function erase(body: Body) {
    if (body === hero || body.erased) return
    body.erased = true
    occupancy.remove(body)
    busy.delete(body)
    lists = {}
    // A restore undoes what its load hooks erase, and then needs the actions that they bound.
    if (!stage.isRestoring) entities.remove(body.id)
  }

  function add(body: Body) {
    events.set(body.id, body)
    lists = {}
    names = undefined
    if (body.erased) return entities.remove(body.id)
    entities.put(body)
    occupancy.add(body)
    if (isBusy(body)) busy.add(body)
  }

  /** The entities of the ids that are spared wait for `add`. */
  function removeEvents(spared?: ReadonlySet<number>) {
    for (const id of events.keys()) if (!spared?.has(id)) entities.remove(id)
    events.clear()
    occupancy.clear()
    busy.clear()
    lists = {}
    names = undefined
    entities.put(hero)
  }

  /** Changes its tile, and leaves the drawn position to catch up. */
  function shift(body: Body, x: number, y: number) {
    if (body !== hero) occupancy.remove(body)
    body.x = x
    body.y = y
    if (body !== hero) occupancy.add(body)
    busy.add(body)
  }

  function place(body: Body, x: number, y: number) {
    shift(body, x, y)
    endRoute(body)
    Object.assign(body, { drawnX: x, drawnY: y, jumpLeft: 0, jumpHeight: 0 })
  }

  return {
    Character: entities.component,
    hero,
    busy,
    find,
    everyEvent,
    present,
    entityOf,
    ids,
    names: () => (names ??= idsByName()),
    eventsAt: occupancy.at,
    add,
    erase,
    removeEvents,
    shift,
    place,
    dispose: entities.dispose,
  }
}
