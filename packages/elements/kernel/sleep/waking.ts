// Ends the rest of whatever a change could matter to. Pixels are given by their place in a layer.

import { cellOf, idIn } from '../field/places'
import { columns, height, isStale, matter, sleepers, watch, width } from '../memory/grids'
import { awake, indexOf } from '../memory/particles'
import { falldown } from '../memory/tables'
import { FLOWS } from '../shared/codes'
import { TYPE_MASK } from '../shared/entry'
import { CELL, LONG_FLOW } from '../shared/limits'
import { ASLEEP, FLOW, REACHES, SEALING, SEES_ENERGY } from '../shared/watch'

function wake(x: i32, y: i32): void {
  const at = y * width + x
  const index = indexOf[idIn(matter[at])]
  watch[at] &= ~(ASLEEP | SEALING)
  awake[index >> 5] |= 1 << index
  sleepers[cellOf(x, y)] -= 1
  isStale[cellOf(x, y)] = 1
}

function wakeBox(left: i32, top: i32, right: i32, bottom: i32, leastFalldown: i32): void {
  for (let y = max(top, 0); y <= bottom && y < height; y++)
    for (let x = max(left, 0); x <= right && x < width; x++)
      if (watch[y * width + x] & ASLEEP && falldown[matter[y * width + x] & TYPE_MASK] >= leastFalldown) wake(x, y)
}

function wakeWatchers(at: i32, marks: i32): void {
  const y = at / width
  const x = at - y * width
  const reach = 32 - clz(marks & REACHES)
  wakeBox(x - reach, y - reach, x + reach, y + reach, 0)
  if (marks & FLOW) wakeBox(x - LONG_FLOW, y - 1, x + LONG_FLOW, y, FLOWS)
  watch[at] &= ~marks
}

/** Call it before a pixel is emptied, filled or changes type. */
export function touch(at: i32): void {
  if (watch[at] !== 0) wakeWatchers(at, watch[at])
}

/** For any other change to the particle in a pixel. */
export function stir(at: i32): void {
  if (watch[at] & ~FLOW) wakeWatchers(at, watch[at] & ~FLOW)
}

/** For energy that comes into a pixel. */
export function irradiate(at: i32): void {
  if (watch[at] & SEES_ENERGY) stir(at)
}

export function wakeCell(cell: i32): void {
  const left = (cell % columns) * CELL
  const top = (cell / columns) * CELL
  wakeBox(left, top, left + CELL - 1, top + CELL - 1, 0)
}
