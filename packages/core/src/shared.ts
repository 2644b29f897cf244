import type { World } from 'bitecs'

/** Something that all of a world's features share. It is kept on the world itself, from the first call on. */
export function sharedBy<Value>(world: World, name: string, create: (world: World) => Value): Value {
  const key = Symbol.for(`@siltkit/${name}`)
  if (!Object.hasOwn(world, key)) Object.defineProperty(world, key, { value: create(world) })
  return (world as Record<symbol, Value>)[key]
}
