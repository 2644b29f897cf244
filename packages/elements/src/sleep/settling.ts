import { createIsSealing } from '../air/sealing'
import { ID_SHIFT } from '../field/entry'
import { cellOf, pixelOf } from '../field/shape'
import type { Access } from '../movement/access'
import { LONG_FLOW } from '../movement/spreading'
import type { Host } from '../simulation/engine'
import type { State } from '../simulation/state'
import { createFooting } from './footing'
import { createIdleness } from './idleness'
import { ASLEEP, FLOW, SEALING, SEES_ENERGY } from './sleep-state'

/** An awake particle is asked once in this many frames whether it could sleep. */
const SWEEP_FRAMES = 16
/** It lies down only in much less wind than would wake it. */
const CALM = 0.7

/** Puts to sleep the particles whose turns have stopped changing anything. */
export function createSettling(state: State, host: Host, access: Access) {
  const { shape, matter, pool, air, sleep, stores } = state
  const { width, columns } = shape
  const { type: types, x: xs, y: ys } = stores.fields
  const { rules, reactionReach, falldown } = state.tables
  const { watch, sleepers, windLimit, lowestPressure, highestPressure } = sleep
  const { isIdle, bearable } = createIdleness(state, host)
  const { windWithstood, canFlow } = createFooting(state, access)
  const isSealing = createIsSealing(state, host.sim)

  function mark(first: number, last: number, bits: number) {
    for (let at = first; at <= last; at++) watch[at] |= bits
  }

  function markWatched(type: number, x: number, y: number) {
    const at = y * width + x
    const reach = Math.max(reactionReach[type], rules[type].rest?.reach ?? 1)
    const bits = (1 << (reach - 1)) | (rules[type].rest?.watchesEnergy ? SEES_ENERGY : 0)
    for (let dy = -reach; dy <= reach; dy++) mark(at + dy * width - reach, at + dy * width + reach, bits)
    watch[at] |= ASLEEP
    if (falldown[type] !== 2) return
    const first = at - Math.min(x, LONG_FLOW)
    const last = at + Math.min(width - 1 - x, LONG_FLOW)
    mark(first, last, FLOW)
    mark(first + width, last + width, FLOW)
  }

  function joinCell(cell: number, wind: number) {
    const isFirst = sleepers[cell]++ === 0
    if (isFirst || wind < windLimit[cell]) windLimit[cell] = wind
    if (isFirst || bearable.lowest > lowestPressure[cell]) lowestPressure[cell] = bearable.lowest
    if (isFirst || bearable.highest < highestPressure[cell]) highestPressure[cell] = bearable.highest
    sleep.isStale[cell] = 1
  }

  function settle(id: number) {
    const type = types[id]
    const x = pixelOf(xs[id])
    const y = pixelOf(ys[id])
    const entry = ((id << ID_SHIFT) | type) >>> 0
    if (matter[y * width + x] !== entry) return
    const cell = cellOf(columns, x, y)
    const wind = windWithstood(id, type, x, y)
    if (!(Math.max(Math.abs(air.vx[cell]), Math.abs(air.vy[cell])) <= CALM * wind)) return
    const seals = isSealing(id, type, x, y)
    // `airtight` and `rest.when` are a user's hooks, which may have done more than answer.
    if (!isIdle(id, type, x, y) || matter[y * width + x] !== entry || canFlow(id, type, x, y)) return
    const index = stores.indexOf[id]
    pool.awake[index >> 5] &= ~(1 << index)
    markWatched(type, x, y)
    if (seals) watch[y * width + x] |= SEALING
    joinCell(cell, wind)
  }

  return () => {
    for (let word = state.frame % SWEEP_FRAMES; word < pool.endWord; word += SWEEP_FRAMES)
      pool.visitWord(pool.awake, word, settle)
  }
}
