export type IndexList = ReturnType<typeof createIndexList>

/** A list of particle indexes, each at most once, that never allocates. */
export function createIndexList(capacity: number) {
  const items = new Int32Array(capacity)
  const listed = new Uint8Array(capacity)

  const list = {
    length: 0,

    add(index: number) {
      if (listed[index]) return
      listed[index] = 1
      items[list.length++] = index
    },

    reverse() {
      for (let low = 0, high = list.length - 1; low < high; low++, high--) {
        const index = items[low]
        items[low] = items[high]
        items[high] = index
      }
    },

    /** Takes out the newest index. */
    pop() {
      const index = items[--list.length]
      listed[index] = 0
      return index
    },
  }
  return list
}
