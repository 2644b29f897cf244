// What the wind and ambient heat share: smoothing around a cell, and finding where its wind came from.

import { pixelOf } from '../field/places'
import { Bytes, Floats, Ints } from '../memory/arrays'
import { columns, rows } from '../memory/grids'
import { larger, scaled } from '../numbers'
import { mayMeetWalls } from './openings'

const CENTRE: f32 = 0.61934703
const SIDE: f32 = 0.08381951
const CORNER: f32 = 0.01134374
/** How far upwind a cell looks, in cells for each unit of wind. */
export const LOOK_BACK: f32 = 0.7
/** The share of a cell's new value that the wind brings. */
export const CARRIED: f32 = 0.3

function blend(centre: v128, sides: v128, corners: v128): v128 {
  return f32x4.add(scaled(centre, CENTRE), f32x4.add(scaled(sides, SIDE), scaled(corners, CORNER)))
}

function pairAround(grid: Floats, cell: i32, offset: i32): v128 {
  return f32x4.add(grid.four(cell - offset), grid.four(cell + offset))
}

/** A neighbour that is not open gives the cell's own value. */
function openPairAround(grid: Floats, mask: Ints, cell: i32, offset: i32): v128 {
  const own = grid.four(cell)
  const before = v128.bitselect(grid.four(cell - offset), own, mask.four(cell - offset))
  return f32x4.add(before, v128.bitselect(grid.four(cell + offset), own, mask.four(cell + offset)))
}

function smoothBesideWalls(grid: Floats, mask: Ints, cell: i32): v128 {
  const sides = f32x4.add(openPairAround(grid, mask, cell, 1), openPairAround(grid, mask, cell, columns))
  const corners = f32x4.add(
    openPairAround(grid, mask, cell, columns - 1),
    openPairAround(grid, mask, cell, columns + 1),
  )
  return blend(grid.four(cell), sides, corners)
}

/** Four cells of a grid, each smoothed with the open ones around it. */
export function smooth(grid: Floats, each: Ints, all: Ints, cell: i32): v128 {
  if (!i32x4.all_true(all.four(cell))) return smoothBesideWalls(grid, each, cell)
  const sides = f32x4.add(pairAround(grid, cell, 1), pairAround(grid, cell, columns))
  return blend(
    grid.four(cell),
    sides,
    f32x4.add(pairAround(grid, cell, columns - 1), pairAround(grid, cell, columns + 1)),
  )
}

/** The answer of `findSource`, in cells. */
export let sourceX: f32 = 0
export let sourceY: f32 = 0

/** Whether the source is this many cells from the top and the left, and that many from the bottom and the right. */
export function isSourceWithin(near: i32, far: i32): bool {
  return sourceX >= f32(near) && sourceY >= f32(near) && sourceX < f32(columns - far) && sourceY < f32(rows - far)
}

/** Where the wind of a cell came from. Fast wind must not reach through a wall. */
export function findSource(shut: Bytes, column: f32, row: f32, acrossWind: f32, downWind: f32): void {
  sourceX = column - LOOK_BACK * acrossWind
  sourceY = row - LOOK_BACK * downWind
  const speed = larger(abs(acrossWind), abs(downWind))
  if (!mayMeetWalls || !(LOOK_BACK * speed > 1) || !isSourceWithin(2, 2)) return
  const strideX = -acrossWind / speed
  const strideY = -downWind / speed
  for (let step: f32 = 1; step <= LOOK_BACK * speed; step++) {
    if (!shut[pixelOf(row + step * strideY) * columns + pixelOf(column + step * strideX)]) continue
    sourceX = column + (step - 1) * strideX
    sourceY = row + (step - 1) * strideY
    return
  }
}

export function cornerOfSource(): i32 {
  return i32(sourceY) * columns + i32(sourceX)
}

/** Adds to `own` what the wind brings from between the four cells around the source. */
export function carriedFrom(own: f32, topLeft: f32, topRight: f32, lowLeft: f32, lowRight: f32): f32 {
  const right = sourceX - floor(sourceX)
  const top = topLeft + right * (topRight - topLeft)
  const low = lowLeft + right * (lowRight - lowLeft)
  return own + CARRIED * (top + (sourceY - floor(sourceY)) * (low - top) - own)
}
