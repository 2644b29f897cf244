// The masks that let the air step treat four cells at once, whatever walls are among them.

import {
  allOpen,
  allOpenToHeat,
  closed,
  closedToHeat,
  core,
  freeAcross,
  freeDown,
  inner,
  open,
  openToHeat,
  passable,
} from '../memory/air-grids'
import { Bytes, Ints } from '../memory/arrays'
import { columns, rows } from '../memory/grids'
import { maskOf } from '../numbers'

function isInside(rings: i32, column: i32, row: i32): bool {
  return column >= rings && row >= rings && column < columns - rings && row < rows - rings
}

/** Whether the latest `close` found any closed cell. */
export let mayMeetWalls = false

/** Takes the cells whose mark has reached `threshold` as closed. Returns whether any has changed. */
export function close(marks: Bytes, threshold: u8, into: Bytes): bool {
  let changes = i8x16.splat(0)
  let found = i8x16.splat(0)
  for (let cell = 0; cell < columns * rows; cell += 16) {
    const now = v128.and(i8x16.ge_u(marks.sixteen(cell), i8x16.splat(threshold)), i8x16.splat(1))
    found = v128.or(found, now)
    changes = v128.or(changes, v128.xor(now, into.sixteen(cell)))
    v128.store(changetype<usize>(into) + usize(cell), now)
  }
  mayMeetWalls = v128.any_true(found)
  return v128.any_true(changes)
}

function threeAcross(mask: Ints, cell: i32): v128 {
  return v128.and(v128.and(mask.four(cell - 1), mask.four(cell)), mask.four(cell + 1))
}

/** Finds the cells that take part in smoothing, and those around which all do. */
export function surveySmoothing(shut: Bytes, each: Ints, all: Ints): void {
  for (let cell = 0; cell < columns * rows; cell++) each[cell] = inner[cell] & maskOf(shut[cell] === 0)
  for (let cell = 0; cell < columns * rows; cell += 4) {
    const around = v128.and(threeAcross(each, cell - columns), threeAcross(each, cell + columns))
    v128.store(changetype<usize>(all) + usize(cell << 2), v128.and(around, threeAcross(each, cell)))
  }
}

/** For when `closed` has changed. */
export function surveyOpenings(): void {
  for (let cell = 0; cell < columns * rows; cell++) {
    passable[cell] = maskOf(closed[cell] === 0)
    freeAcross[cell] = maskOf((closed[cell - 1] | closed[cell] | closed[cell + 1]) === 0)
    freeDown[cell] = maskOf((closed[cell - columns] | closed[cell] | closed[cell + columns]) === 0)
  }
  surveySmoothing(closed, open, allOpen)
}

/** Once, when the grids have been placed. */
export function prepareAir(): void {
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++) {
      inner[row * columns + column] = maskOf(isInside(1, column, row))
      core[row * columns + column] = maskOf(isInside(2, column, row))
    }
  surveyOpenings()
  surveySmoothing(closedToHeat, openToHeat, allOpenToHeat)
}
