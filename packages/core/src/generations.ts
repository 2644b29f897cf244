import { getAllEntities, Not, observe, onAdd, onRemove, type World } from 'bitecs'
import { sharedBy } from './shared'

/** Tells apart the successive owners of an entity id, which bitECS reuses at once. */
export interface Generations {
  /** A number that rises with each birth in the world, or 0 while the id has no owner. It needs a Float64Array. */
  of(id: number): number
  /** Whether the owner that had this generation is still alive. */
  isCurrent(id: number, generation: number): boolean
  /** The generation of the world's latest birth. An entity with a higher one was born after this call. */
  latest(): number
  /** For pools: ends the life of an entity that stays in the world. */
  retire(id: number): void
  /** For pools: starts a new life of an entity that stayed in the world. */
  renew(id: number): void
}

function track(world: World): Generations {
  let current = new Float64Array(1024)
  let births = 0

  function makeRoomFor(id: number) {
    const larger = new Float64Array(2 * id)
    larger.set(current)
    current = larger
  }

  const of = (id: number) => (id > 0 && id < current.length ? (current[id] ?? 0) : 0)

  function retire(id: number) {
    if (id < current.length) current[id] = 0
  }

  function renew(id: number) {
    if (id >= current.length) makeRoomFor(id)
    current[id] = ++births
  }

  // No entity has this component, so its negation sees every entity come and go.
  const everything = Not({})
  observe(world, onAdd(everything), renew)
  observe(world, onRemove(everything), retire)
  for (const id of getAllEntities(world)) renew(id)

  return {
    of,
    isCurrent: (id, generation) => generation !== 0 && current[id] === generation,
    latest: () => births,
    retire,
    renew,
  }
}

/** The world's one set of generations. They are kept on the world itself, from the first call on. */
export const generationsOf = (world: World): Generations => sharedBy(world, 'generations', track)
