import { ID_SHIFT, TYPE_MASK } from '../field/entry'
import { CELL, cellOf } from '../field/shape'
import { LONG_FLOW } from '../movement/spreading'
import type { State } from '../simulation/state'
import { ASLEEP, FLOW, REACHES, SEALING, SEES_ENERGY } from './sleep-state'

export type Waking = ReturnType<typeof createWaking>

/** Ends the rest of whatever a change could matter to. Pixels are given by their place in a layer. */
export function createWaking({ shape, matter, pool, stores, sleep, tables: { falldown } }: State) {
  const { width, height, columns } = shape
  const { watch, sleepers, isStale } = sleep
  const { indexOf } = stores
  const { awake } = pool

  function wake(x: number, y: number) {
    const at = y * width + x
    const index = indexOf[matter[at] >>> ID_SHIFT]
    const cell = cellOf(columns, x, y)
    watch[at] &= ~(ASLEEP | SEALING)
    awake[index >> 5] |= 1 << index
    sleepers[cell]--
    isStale[cell] = 1
  }

  function wakeBox(left: number, top: number, right: number, bottom: number, leastFalldown: number) {
    for (let y = Math.max(top, 0); y <= bottom && y < height; y++)
      for (let x = Math.max(left, 0); x <= right && x < width; x++)
        if (watch[y * width + x] & ASLEEP && falldown[matter[y * width + x] & TYPE_MASK] >= leastFalldown) wake(x, y)
  }

  function wakeWatchers(at: number, marks: number) {
    const y = (at / width) | 0
    const x = at - y * width
    const reach = 32 - Math.clz32(marks & REACHES)
    wakeBox(x - reach, y - reach, x + reach, y + reach, 0)
    if (marks & FLOW) wakeBox(x - LONG_FLOW, y - 1, x + LONG_FLOW, y, 2)
    watch[at] &= ~marks
  }

  return {
    /** Call it before a pixel is emptied, filled or changes type. */
    touch(at: number) {
      if (watch[at] !== 0) wakeWatchers(at, watch[at])
    },

    /** For any other change to the particle in a pixel. */
    stir(at: number) {
      if ((watch[at] & ~FLOW) !== 0) wakeWatchers(at, watch[at] & ~FLOW)
    },

    /** For energy that comes into a pixel. */
    irradiate(at: number) {
      if (watch[at] & SEES_ENERGY) wakeWatchers(at, watch[at] & ~FLOW)
    },

    wakeCell(cell: number) {
      const left = (cell % columns) * CELL
      const top = ((cell / columns) | 0) * CELL
      wakeBox(left, top, left + CELL - 1, top + CELL - 1, 0)
    },

    wakeAll() {
      awake.set(pool.live)
      watch.fill(0)
      sleepers.fill(0)
    },
  }
}
