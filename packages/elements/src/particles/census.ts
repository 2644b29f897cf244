import { TYPE_COUNT } from '../../kernel/shared/entry'
import type { State } from '../simulation/state'

export type Census = ReturnType<typeof createCensus>

/** Counts the particles of each element, and knows which elements have anything on the field to react with. */
export function createCensus({ counts, partnersPresent, tables: { partners } }: State) {
  function notePresence(type: number, change: number) {
    for (let reactor = 1; reactor < TYPE_COUNT; reactor++)
      if (partners[reactor * TYPE_COUNT + type] !== 0) partnersPresent[reactor] += change
  }

  return {
    add(type: number) {
      if (counts[type]++ === 0) notePresence(type, 1)
    },
    remove(type: number) {
      if (--counts[type] === 0) notePresence(type, -1)
    },
    /** For when the reactions have changed. */
    recount() {
      partnersPresent.fill(0)
      for (let type = 1; type < TYPE_COUNT; type++) if (counts[type] > 0) notePresence(type, 1)
    },
  }
}
