import type { Feature, Random } from '@siltkit/core'

/** Any true value is a match. */
export type Predicate = (id: number) => unknown

/** An id, any number of them, or nothing: what a command that acts on entities accepts. */
export type Ids = number | undefined | Iterable<number>

/** One argument of a selector: ids, or a test. */
export type Part = Ids | Predicate

/** Stable ids that stand for entities, such as the numbers of a map's events. */
export interface IdStore {
  /** The ids that exist now, in order of rank. An array that it has returned must not be changed afterwards. */
  ids(): ArrayLike<number>
  /** The entity that has the id now, if there is one. */
  entityOf(id: number): number | undefined
  /** Lower comes first. The id itself, if left out. */
  rankOf?(id: number): number
}

/** The options of `createSelector`. */
export interface SelectorOptions {
  /** The components that an entity must have. bitECS's `Or` and `Not` work here too. */
  with?: readonly object[]
  without?: readonly object[]
  /** Selects these ids, and not entity ids. */
  store?: IdStore
  /** What `random` draws from. Without one, each run differs. */
  random?: Random
}

/** Ids in order, each once. It never changes, but an id that is gone is left out. Each method makes a new one. */
export interface Selection extends Iterable<number> {
  /** Whether it is worked out again at each use. What is made from a live selection is live. */
  readonly isLive: boolean
  readonly size: number
  has(id: number): boolean
  /** Without these ids, and without the members that match. */
  not(...parts: Part[]): Selection
  /** With these ids, and with all of the selector's that match. */
  or(...parts: Part[]): Selection
  /** Only the members that are in every part. */
  and(...parts: Part[]): Selection
  /** Only the members that have all of these components, or none of them. */
  with(...components: object[]): Selection
  without(...components: object[]): Selection
  first(predicate?: Predicate): number | undefined
  /** Each match has the same chance. */
  random(predicate?: Predicate): number | undefined
  /** The members now. A selector makes a selection of them again. */
  toJSON(): number[]
}

/** Makes selections. It has no systems, and `dispose` stops it from following the world. */
export interface Selector extends Feature {
  /** The ids given that exist, in that order, and then all that match a predicate. */
  (...parts: Part[]): Selection
  /** Everything that exists now. */
  readonly all: Selection
  /** The same, but worked out again at each use. With no parts it is everything. */
  live(...parts: Part[]): Selection
  /** It stops testing at the first match. */
  first(predicate?: Predicate): number | undefined
  random(predicate?: Predicate): number | undefined
  /** What its ids stand for. */
  readonly store: Required<IdStore>
}
