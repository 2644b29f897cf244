import { getAllEntities, Not, observe, onAdd, onRemove, type World } from 'bitecs'

/** Tells apart the successive owners of an entity id, which bitECS reuses at once. */
export interface Generations {
  /** A number that is new for each owner of the id, or 0 while it has none. Keep it beside the id. */
  of(id: number): number
  /** Whether the owner that had this generation is still alive. */
  isCurrent(id: number, generation: number): boolean
  /** For pools: ends the life of an entity that stays in the world. */
  retire(id: number): void
  /** For pools: starts a new life of an entity that stayed in the world. */
  renew(id: number): void
}

const KEY = Symbol.for('@siltkit/generations')

function track(world: World): Generations {
  // Births and deaths both count, so an odd count means alive.
  let counts = new Uint32Array(1024)

  function makeRoomFor(id: number) {
    const larger = new Uint32Array(2 * id)
    larger.set(counts)
    counts = larger
  }

  const of = (id: number) => (counts[id] & 1 ? counts[id] : 0)

  function retire(id: number) {
    if (of(id) !== 0) counts[id]++
  }

  function renew(id: number) {
    if (id >= counts.length) makeRoomFor(id)
    counts[id] += of(id) === 0 ? 1 : 2
  }

  // No entity has this component, so its negation sees every entity come and go.
  const everything = Not({})
  observe(world, onAdd(everything), renew)
  observe(world, onRemove(everything), retire)
  for (const id of getAllEntities(world)) renew(id)

  return { of, isCurrent: (id, generation) => generation !== 0 && counts[id] === generation, retire, renew }
}

/** The world's one set of generations. They are kept on the world itself, from the first call on. */
export function generationsOf(world: World): Generations {
  if (!Object.hasOwn(world, KEY)) Object.defineProperty(world, KEY, { value: track(world) })
  return (world as { [KEY]: Generations })[KEY]
}
