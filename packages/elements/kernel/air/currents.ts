import {
  allOpen,
  closed,
  core,
  curl,
  freeAcross,
  freeDown,
  open,
  passable,
  pressureAfter,
  windXAfter,
  windYAfter,
} from '../memory/air-grids'
import { Floats } from '../memory/arrays'
import { columns, fanX, fanY, pressure, rows, wallKind, windX, windY } from '../memory/grids'
import { keepsPressure, keepsWind, vorticity } from '../memory/settings'
import { maskOf, scaled } from '../numbers'
import { MAX_PRESSURE } from '../shared/limits'
import * as Wall from '../shared/wall-kinds'
import { CARRIED, carriedFrom, cornerOfSource, findSource, isSourceWithin, LOOK_BACK, smooth } from './stencil'

/** Less than this counts as 0. Floats that fade any further become slow to work with. */
const FAINTEST: f32 = 1e-10

function measureCurl(cell: i32): void {
  const across = v128.and(f32x4.sub(windY.four(cell + 1), windY.four(cell - 1)), freeAcross.four(cell))
  const down = v128.and(f32x4.sub(windX.four(cell + columns), windX.four(cell - columns)), freeDown.four(cell))
  curl.setFour(cell, v128.and(scaled(f32x4.sub(across, down), 0.5), core.four(cell)))
}

function carryFastWind(column: i32, row: i32): void {
  const cell = row * columns + column
  if (column >= columns || closed[cell]) return
  findSource(closed, f32(column), f32(row), windXAfter[cell], windYAfter[cell])
  if (!isSourceWithin(2, 3)) return
  const top = cornerOfSource()
  const low = top + columns
  windXAfter[cell] = carriedFrom(windXAfter[cell], windX[top], windX[top + 1], windX[low], windX[low + 1])
  windYAfter[cell] = carriedFrom(windYAfter[cell], windY[top], windY[top + 1], windY[low], windY[low + 1])
}

function between(from: v128, to: v128, share: v128): v128 {
  return f32x4.add(from, f32x4.mul(share, f32x4.sub(to, from)))
}

/** A grid's values up to one cell to the left of four cells, or to the right where `back` is negative. */
function upwindAcross(grid: Floats, cell: i32, back: v128): v128 {
  const beside = v128.bitselect(grid.four(cell + 1), grid.four(cell - 1), i32x4.shr_s(back, 31))
  return between(grid.four(cell), beside, f32x4.abs(back))
}

function carrySlowWind(grid: Floats, after: Floats, cell: i32, backX: v128, backY: v128, where: v128): void {
  const below = upwindAcross(grid, cell + columns, backX)
  const beyond = v128.bitselect(below, upwindAcross(grid, cell - columns, backX), i32x4.shr_s(backY, 31))
  const brought = between(upwindAcross(grid, cell, backX), beyond, f32x4.abs(backY))
  after.setFour(cell, v128.bitselect(between(after.four(cell), brought, f32x4.splat(CARRIED)), after.four(cell), where))
}

function isWellInside(source: v128, side: i32): v128 {
  return v128.and(f32x4.ge(source, f32x4.splat(2)), f32x4.lt(source, f32x4.splat(f32(side - 3))))
}

/** Wind that comes from no further than the next cell, as most does, needs no search for its source. */
function carryWind(column: i32, row: i32): void {
  const cell = row * columns + column
  const backX = scaled(windXAfter.four(cell), LOOK_BACK)
  const backY = scaled(windYAfter.four(cell), LOOK_BACK)
  if (v128.any_true(f32x4.gt(f32x4.pmax(f32x4.abs(backX), f32x4.abs(backY)), f32x4.splat(1)))) {
    for (let lane = 0; lane < 4; lane++) carryFastWind(column + lane, row)
    return
  }
  const fromX = f32x4.sub(f32x4.add(f32x4.splat(f32(column)), f32x4(0, 1, 2, 3)), backX)
  const fromY = f32x4.sub(f32x4.splat(f32(row)), backY)
  const where = v128.and(v128.and(isWellInside(fromX, columns), isWellInside(fromY, rows)), passable.four(cell))
  carrySlowWind(windX, windXAfter, cell, backX, backY, where)
  carrySlowWind(windY, windYAfter, cell, backX, backY, where)
}

function slopeOfCurl(cell: i32, offset: i32): v128 {
  return scaled(f32x4.sub(f32x4.abs(curl.four(cell + offset)), f32x4.abs(curl.four(cell - offset))), 0.5)
}

/** Gives back to an eddy some of what smoothing takes from it. */
function keepEddy(cell: i32): void {
  const towardX = slopeOfCurl(cell, 1)
  const towardY = slopeOfCurl(cell, columns)
  const length = f32x4.sqrt(f32x4.add(f32x4.mul(towardX, towardX), f32x4.mul(towardY, towardY)))
  const strength = f32x4.div(scaled(curl.four(cell), vorticity * 0.2), f32x4.add(length, f32x4.splat(0.001)))
  windXAfter.setFour(cell, f32x4.add(windXAfter.four(cell), f32x4.mul(strength, towardY)))
  windYAfter.setFour(cell, f32x4.sub(windYAfter.four(cell), f32x4.mul(strength, towardX)))
}

function runFans(): void {
  for (let first = 0; first < columns * rows; first += 16)
    for (
      let left = i8x16.bitmask(i8x16.eq(wallKind.sixteen(first), i8x16.splat(i8(Wall.fan))));
      left !== 0;
      left &= left - 1
    ) {
      const cell = first + ctz(left)
      windXAfter[cell] += fanX[cell]
      windYAfter[cell] += fanY[cell]
    }
}

/** Holds pressures or wind speeds to their range. What is not a number becomes 0. */
export function clampAir(values: v128): v128 {
  const most = f32x4.splat(f32(MAX_PRESSURE))
  const held = f32x4.pmax(f32x4.pmin(values, most), f32x4.neg(most))
  return v128.and(held, f32x4.ge(f32x4.abs(values), f32x4.splat(FAINTEST)))
}

function finish(grid: Floats, isKept: bool): void {
  const kept = i32x4.splat(maskOf(isKept))
  for (let cell = 0; cell < columns * rows; cell += 4) grid.setFour(cell, v128.and(clampAir(grid.four(cell)), kept))
}

/** The second half of the air step, into the `…After` grids: smoothing, wind that carries itself along, eddies and fans. */
export function runCurrents(): void {
  for (let cell = 0; cell < columns * rows; cell += 4) measureCurl(cell)
  // The last four of a row may reach into the next, which writes those cells again.
  for (let row = 0; row < rows; row++)
    for (let column = 0, cell = row * columns; column < columns; column += 4, cell += 4) {
      pressureAfter.setFour(cell, smooth(pressure, open, allOpen, cell))
      windXAfter.setFour(cell, smooth(windX, open, allOpen, cell))
      windYAfter.setFour(cell, smooth(windY, open, allOpen, cell))
      carryWind(column, row)
      keepEddy(cell)
    }
  runFans()
  finish(pressureAfter, keepsPressure)
  finish(windXAfter, keepsWind)
  finish(windYAfter, keepsWind)
}
