import { END_WORD } from '../../kernel/shared/codes'
import type { Space } from '../kernel/space'

export type Pool = ReturnType<typeof createPool>

/** The place of the lowest set bit. */
const lowestBit = (bits: number) => 31 - Math.clz32(bits & -bits)

/**
 * Hands out particle indexes in the order that machines rely on: first those freed since the last rebuild, newest
 * first, and then the lowest free one.
 */
export function createPool(capacity: number, { ints }: Space, counters: Int32Array) {
  const words = Math.ceil(capacity / 32)
  /** One bit for each index. */
  const live = new Int32Array(words)
  const awake = ints('awake', words)
  // No word of those is in use from `counters[END_WORD]` on.
  const recentlyFreed = new Int32Array(capacity)

  const pool = {
    capacity,
    live,
    awake,
    /** The entity of each index, or 0 until one is needed. */
    entityAt: ints('entityAt', capacity),
    count: 0,
    recentCount: 0,
    /** No index is free in the words before this one, but for the recently freed. */
    firstOpenWord: 0,

    /** The index that `take` would give, or -1 if all are in use. */
    next() {
      if (pool.count === capacity) return -1
      if (pool.recentCount > 0) return recentlyFreed[pool.recentCount - 1]
      while (live[pool.firstOpenWord] === -1) pool.firstOpenWord++
      return (pool.firstOpenWord << 5) + lowestBit(~live[pool.firstOpenWord])
    },

    take() {
      const index = pool.next()
      const word = index >> 5
      if (pool.recentCount > 0) pool.recentCount--
      live[word] |= 1 << index
      awake[word] |= 1 << index
      pool.count++
      if (word >= counters[END_WORD]) counters[END_WORD] = word + 1
      return index
    },

    free(index: number) {
      const word = index >> 5
      live[word] &= ~(1 << index)
      awake[word] &= ~(1 << index)
      pool.count--
      recentlyFreed[pool.recentCount++] = index
      if (word < pool.firstOpenWord) pool.firstOpenWord = word
    },

    /** The indexes freed since the last rebuild, oldest first. */
    recent: () => recentlyFreed.slice(0, pool.recentCount),

    /** Starts again with these indexes, which rise, in use and awake. */
    load(used: Int32Array, recent: Int32Array) {
      live.fill(0)
      for (const index of used) live[index >> 5] |= 1 << index
      awake.set(live)
      pool.count = used.length
      counters[END_WORD] = ((used.at(-1) ?? -1) >> 5) + 1
      pool.firstOpenWord = pool.recentCount = 0
      for (const index of new Set(recent))
        if (index >= 0 && index < capacity && (live[index >> 5] & (1 << index)) === 0)
          recentlyFreed[pool.recentCount++] = index
    },

    /** From here on the free indexes are given lowest first. */
    rebuild() {
      pool.recentCount = 0
      while (counters[END_WORD] > 0 && live[counters[END_WORD] - 1] === 0) counters[END_WORD]--
    },

    after(index: number) {
      const first = Math.max(index + 1, 0)
      for (let word = first >> 5, ahead = -1 << first; word < counters[END_WORD]; word++, ahead = -1)
        if ((live[word] & ahead) !== 0) return (word << 5) + lowestBit(live[word] & ahead)
      return undefined
    },

    /** Visits the entity of each index in a bit set, in order. Changes ahead of the visit are seen. */
    visit(set: Int32Array, visitor: (id: number) => void) {
      for (let word = 0; word < counters[END_WORD]; word++)
        for (let ahead = -1; (set[word] & ahead) !== 0; ) {
          const bit = lowestBit(set[word] & ahead)
          ahead = -2 << bit
          visitor(pool.entityAt[(word << 5) + bit])
        }
    },
  }
  return pool
}
