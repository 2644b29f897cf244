import type { Random } from '@siltkit/core'
import { hasComponent, type World } from 'bitecs'
import { type Parts, readParts } from './parts'
import { difference, intersection, keep, type Snapshot, union } from './snapshot'
import type { Part, Predicate, Selection } from './types'
import type { Universe } from './universe'

/** What the selections of one selector share. */
export interface Source {
  readonly world: World
  readonly universe: Universe
  readonly random: Random
}

const always = () => true

/** A live selection reads its parts again and again, so bare ids must not pass to their next owners meanwhile. */
export const partsFor = (source: Source, parts: readonly Part[], isLive: boolean) =>
  readParts(parts, (ids) =>
    isLive ? new Chosen(source, () => union(source.universe, { lists: [ids], predicates: [] })) : ids,
  )

export class Chosen implements Selection {
  readonly isLive: boolean
  readonly #source: Source
  readonly #read: () => Snapshot

  constructor(source: Source, choose: () => Snapshot, isLive = false) {
    const taken = isLive ? undefined : choose()
    this.isLive = isLive
    this.#source = source
    this.#read = taken ? () => taken : choose
  }

  *[Symbol.iterator]() {
    const { ids, since } = this.#read()
    for (let place = 0; place < ids.length; place++)
      if (this.#source.universe.survives(ids[place], since)) yield ids[place]
  }

  get size() {
    return this.toJSON().length
  }

  has(wanted: number) {
    const { ids, since } = this.#read()
    return Array.prototype.includes.call(ids, wanted) && this.#source.universe.survives(wanted, since)
  }

  not(...parts: Part[]) {
    return this.#derive(parts, (universe, given) => difference(universe, this.#read(), given))
  }

  or(...parts: Part[]) {
    return this.#derive(parts, (universe, { lists, predicates }) =>
      union(universe, { lists: [this, ...lists], predicates }),
    )
  }

  and(...parts: Part[]) {
    const each = parts.map((part) => (typeof part === 'number' ? [part].values() : (part ?? [])))
    return this.#derive(each, (universe, given) => intersection(universe, this.#read(), given))
  }

  with(...components: object[]) {
    return this.and(...components.map((component) => this.#testFor(component)))
  }

  without(...components: object[]) {
    return this.not(...components.map((component) => this.#testFor(component)))
  }

  first(predicate: Predicate = always) {
    for (const id of this) if (predicate(id)) return id
    return undefined
  }

  random(predicate: Predicate = always) {
    const { ids } = keep(this.#source.universe, this.#read(), predicate)
    return ids.length === 0 ? undefined : ids[this.#source.random.between(0, ids.length - 1)]
  }

  toJSON() {
    return keep(this.#source.universe, this.#read(), always).ids as number[]
  }

  #testFor(component: object): Predicate {
    const { world, universe } = this.#source
    return (id) => hasComponent(world, universe.entityOf(id) ?? id, component)
  }

  #derive(parts: readonly Part[], combine: (universe: Universe, given: Parts) => Snapshot) {
    const given = partsFor(this.#source, parts, this.isLive)
    return new Chosen(this.#source, () => combine(this.#source.universe, given), this.isLive)
  }
}
