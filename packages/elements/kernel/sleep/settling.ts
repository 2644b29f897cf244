import { isSealing } from '../air/sealing'
import { cellOf, entryOf, isOnField, pixelOf } from '../field/places'
import {
  highestPressure,
  isStale,
  lowestPressure,
  matter,
  sleepers,
  watch,
  width,
  windLimit,
  windX,
  windY,
} from '../memory/grids'
import { counters } from '../memory/layout'
import { awake, entityAt, indexOf, types, xs, ys } from '../memory/particles'
import { falldown, hooks, reactionReach, restReach, traits } from '../memory/tables'
import { larger } from '../numbers'
import { END_WORD, FLOWS } from '../shared/codes'
import { WATCHES_ENERGY } from '../shared/hooks'
import { LONG_FLOW } from '../shared/limits'
import { AIRTIGHT, RESTLESS } from '../shared/traits'
import { ASLEEP, FLOW, SEALING, SEES_ENERGY } from '../shared/watch'
import { canFlow, windWithstood } from './footing'
import { highestBearable, isIdle, lowestBearable } from './idleness'

/** An awake particle is asked once in this many frames whether it could sleep. */
const SWEEP_FRAMES = 16
/** It lies down only in much less wind than would wake it. */
const CALM: f32 = 0.7

function mark(first: i32, last: i32, bits: i32): void {
  for (let at = first; at <= last; at++) watch[at] |= bits
}

function markWatched(type: i32, x: i32, y: i32): void {
  const at = y * width + x
  const reach = max(reactionReach[type], restReach[type])
  const bits = (1 << (reach - 1)) | (hooks[type] & WATCHES_ENERGY ? SEES_ENERGY : 0)
  for (let dy = -reach; dy <= reach; dy++) mark(at + dy * width - reach, at + dy * width + reach, bits)
  watch[at] |= ASLEEP
  if (falldown[type] !== FLOWS) return
  const first = at - min(x, LONG_FLOW)
  const last = at + min(width - 1 - x, LONG_FLOW)
  mark(first, last, FLOW)
  mark(first + width, last + width, FLOW)
}

function joinCell(cell: i32, wind: f32): void {
  const isFirst = sleepers[cell] === 0
  sleepers[cell] += 1
  if (isFirst || wind < windLimit[cell]) windLimit[cell] = wind
  if (isFirst || lowestBearable > lowestPressure[cell]) lowestPressure[cell] = lowestBearable
  if (isFirst || highestBearable < highestPressure[cell]) highestPressure[cell] = highestBearable
  isStale[cell] = 1
}

function settle(id: i32): void {
  const type = types[id]
  const x = pixelOf(xs[id])
  const y = pixelOf(ys[id])
  const at = y * width + x
  if (traits[type] & RESTLESS || !isOnField(x, y) || matter[at] !== entryOf(id, type)) return
  const cell = cellOf(x, y)
  const wind = windWithstood(id, type, x, y)
  if (!(larger(abs(windX[cell]), abs(windY[cell])) <= CALM * wind)) return
  const seals = (traits[type] & AIRTIGHT) !== 0 && isSealing(id, type, x, y)
  // `airtight` and `rest.when` are a user's hooks, which may have done more than answer.
  if (!isIdle(id, type, x, y) || matter[at] !== entryOf(id, type) || canFlow(id, type, x, y)) return
  awake[indexOf[id] >> 5] &= ~(1 << indexOf[id])
  markWatched(type, x, y)
  if (seals) watch[at] |= SEALING
  joinCell(cell, wind)
}

/** Puts to sleep the particles whose turns have stopped changing anything. */
export function settleSome(frame: i32): void {
  for (let word = frame & (SWEEP_FRAMES - 1); word < counters[END_WORD]; word += SWEEP_FRAMES)
    for (let ahead = -1; awake[word] & ahead; ) {
      const bit = ctz(awake[word] & ahead)
      ahead = -2 << bit
      settle(entityAt[(word << 5) + bit])
    }
}
