import type { Action } from './types'

/** Stands in the place of an id whose binding is not to be tested. */
export const SKIPPED = -1

export interface Binding {
  readonly id: number
  readonly entity: number
  readonly name: string
  /** Bindings are tested by rank, and then by serial. */
  readonly rank: number
  readonly serial: number
  readonly action: Action | undefined
  times: number
  memory: number
  /** Its place in its roster, or -1 until the next pass. */
  slot: number
  isOver: boolean
}

export const compare = (a: Binding, b: Binding) => (a.rank === b.rank ? a.serial - b.serial : a.rank - b.rank)

export type Roster = ReturnType<typeof createRoster>

/** The bindings of one name, in order, with their ids side by side for the pass. Only `settle` moves them. */
export function createRoster() {
  let waiting: Binding[] = []
  let removed = 0

  const roster = {
    bindings: [] as Binding[],
    ids: new Int32Array(0),

    add: (binding: Binding) => void waiting.push(binding),

    remove(binding: Binding) {
      binding.isOver = true
      if (binding.slot < 0) return
      roster.ids[binding.slot] = SKIPPED
      removed++
    },

    settle() {
      if (waiting.length === 0 && removed <= roster.bindings.length / 4) return
      // The sort finds the run that is in order already, so a few newcomers cost one merge.
      const bindings = roster.bindings
        .concat(waiting)
        .filter(({ isOver }) => !isOver)
        .sort(compare)
      roster.bindings = bindings
      roster.ids = new Int32Array(bindings.length)
      bindings.forEach((binding, slot) => {
        binding.slot = slot
        roster.ids[slot] = binding.id
      })
      waiting = []
      removed = 0
    },
  }
  return roster
}
