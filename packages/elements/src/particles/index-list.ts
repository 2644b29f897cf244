export type IndexList = ReturnType<typeof createIndexList>

/** A list of particle indexes, each at most once, that never allocates. */
export function createIndexList(capacity: number) {
  // While `keep` runs, an index that it has dropped can be added again behind the rest.
  const items = new Int32Array(2 * capacity)
  const listed = new Uint8Array(capacity)

  const list = {
    items,
    length: 0,

    add(index: number) {
      if (listed[index]) return
      listed[index] = 1
      items[list.length++] = index
    },

    /** Takes out the newest index. */
    pop() {
      const index = items[--list.length]
      listed[index] = 0
      return index
    },

    /** Drops the indexes that fail the test. Those that it adds stay, untested. */
    keep(test: (index: number) => boolean) {
      const tested = list.length
      let kept = 0
      for (let place = 0; place < list.length; place++) {
        const index = items[place]
        if (place >= tested || test(index)) items[kept++] = index
        else listed[index] = 0
      }
      list.length = kept
    },
  }
  return list
}
