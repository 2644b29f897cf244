/** Something that was left out, and how much of it. */
export interface Omission {
  /** A `carriedType` is an element that a particle holds, as a cloner does. The particle stays, and holds nothing. */
  readonly what: 'particle' | 'carriedType' | 'wall' | 'sign' | 'signText' | 'data'
  /** `refused` is an element's own veto, as for a second stickman. `full` is a limit on how many there can be. */
  readonly why: 'unknown' | 'outside' | 'refused' | 'full'
  /** The identifier of the element (or '#' and its number, if it has none), or the key of the data. */
  readonly name?: string
  readonly count: number
}

/** Counts what is left out, one kind to an entry. */
export interface Omissions {
  add(what: Omission['what'], why: Omission['why'], name?: string, count?: number): void
  list(): Omission[]
}

/** An empty count, for whatever reads, writes or places pieces. */
export function createOmissions(): Omissions {
  const byKind = new Map<string, Omission>()
  return {
    add(what, why, name, count = 1) {
      if (count === 0) return
      const kind = `${what} ${why} ${name}`
      const before = byKind.get(kind)?.count ?? 0
      byKind.set(kind, { what, why, ...(name !== undefined && { name }), count: before + count })
    },
    list: () => [...byKind.values()],
  }
}
