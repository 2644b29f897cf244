import type { Part, Predicate } from './types'

/** A selector's arguments, sorted by kind. */
export interface Parts {
  readonly lists: readonly Iterable<number>[]
  readonly predicates: readonly Predicate[]
}

const isIterable = (part: unknown): part is Iterable<number> =>
  typeof part === 'object' && part !== null && Symbol.iterator in part

/** `hold` is given the bare ids, and any iterator that could be read only once. */
export function readParts(parts: readonly Part[], hold: (ids: number[]) => Iterable<number>): Parts {
  const lists: Iterable<number>[] = []
  const predicates: Predicate[] = []
  let bare: number[] = []

  function endBare() {
    if (bare.length > 0) lists.push(hold(bare))
    bare = []
  }

  for (const part of parts) {
    if (typeof part === 'function') predicates.push(part)
    else if (typeof part === 'number') bare.push(part)
    else if (isIterable(part)) {
      endBare()
      lists.push('next' in part ? hold([...part]) : part)
    } else if (part !== undefined)
      throw new TypeError(`A selector takes ids, iterables of ids and predicates, not ${JSON.stringify(part)}.`)
  }
  endBare()
  return { lists, predicates }
}

export const anyOf = (predicates: readonly Predicate[]): Predicate =>
  predicates.length === 1 ? predicates[0] : (id) => predicates.some((predicate) => predicate(id))

export function setOf(lists: Parts['lists']) {
  const ids = new Set<number>()
  for (const list of lists) for (const id of list) ids.add(id)
  return ids
}
