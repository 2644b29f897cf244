import { COVERED_COUNT } from '../../kernel/shared/codes'
import type { Space } from '../kernel/space'

/** The indexes of the particles that may not hold the entry of their pixel. The kernel keeps the list. */
export function createCovered(capacity: number, { ints, bytes }: Space, counters: Int32Array) {
  const isListed = bytes('isCovered', capacity)
  return {
    // During a rebuild, an index that has been dropped can be added again behind the rest.
    items: ints('covered', 2 * capacity),
    count: () => counters[COVERED_COUNT],
    clear() {
      counters[COVERED_COUNT] = 0
      isListed.fill(0)
    },
  }
}
