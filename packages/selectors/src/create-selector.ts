import { createRandom } from '@siltkit/core'
import { Not, type World } from 'bitecs'
import { Chosen, partsFor } from './selection'
import { everything, union } from './snapshot'
import type { Part, Predicate, Selector, SelectorOptions } from './types'
import { createEntityUniverse, createStableUniverse } from './universe'

function createUniverse(world: World, { store, with: needed = [], without = [] }: SelectorOptions) {
  const terms = [...needed, ...without.map((component) => Not(component))]
  if (store && terms.length > 0) throw new TypeError('A selector takes a store or components, not both.')
  return store ? createStableUniverse(store) : createEntityUniverse(world, terms)
}

/** Makes a selector of a world's entities: of all, of those with some components, or of a store's stable ids. */
export function createSelector(world: World, options: SelectorOptions = {}): Selector {
  const universe = createUniverse(world, options)
  const source = { world, universe, random: options.random ?? createRandom() }
  const all = (isLive = false) => new Chosen(source, () => everything(universe), isLive)

  function select(parts: Part[], isLive: boolean) {
    const given = partsFor(source, parts, isLive)
    return new Chosen(source, () => union(universe, given), isLive)
  }

  const selector = Object.assign((...parts: Part[]) => select(parts, false), {
    components: {},
    systems: {},
    store: { ids: universe.ids, entityOf: universe.entityOf, rankOf: universe.rankOf },
    live: (...parts: Part[]) => (parts.length === 0 ? all(true) : select(parts, true)),
    first: (predicate?: Predicate) => all().first(predicate),
    random: (predicate?: Predicate) => all().random(predicate),
    dispose: universe.dispose,
  })
  return Object.defineProperty(selector, 'all', { enumerable: true, get: () => all() }) as unknown as Selector
}
