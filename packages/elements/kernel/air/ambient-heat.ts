import { findPull, pull } from '../field/gravity'
import { allOpenToHeat, closedToHeat, core, nextTemperature, openToHeat } from '../memory/air-grids'
import { Floats } from '../memory/arrays'
import { airTemperature, columns, heatBlocked, rows, windX, windY } from '../memory/grids'
import { FOUND } from '../memory/layout'
import { ambientTemperature, hasBoussinesqConvection, hasLegacyConvection } from '../memory/settings'
import { clampTemperature, larger, smaller } from '../numbers'
import { CELL, HEAT_BLOCKED } from '../shared/limits'
import { copyGrid } from './air-step'
import { clampAir } from './currents'
import { close, surveySmoothing } from './openings'
import { carriedFrom, cornerOfSource, findSource, isSourceWithin, smooth } from './stencil'

const STRONGEST_LIFT: f32 = 10

/** A closed cell gives the value of the one that asks. */
function heatOf(cell: i32, own: f32): f32 {
  return closedToHeat[cell] ? own : airTemperature[cell]
}

function carriedHeat(own: f32): f32 {
  if (!isSourceWithin(0, 1)) return own
  const top = cornerOfSource()
  const low = top + columns
  return carriedFrom(own, heatOf(top, own), heatOf(top + 1, own), heatOf(low, own), heatOf(low + 1, own))
}

function liftOf(cell: i32, upX: f32, upY: f32): f32 {
  const here = airTemperature[cell]
  if (hasBoussinesqConvection) {
    const length = upX * upX + upY * upY
    const shortened: f32 = length > STRONGEST_LIFT * STRONGEST_LIFT ? STRONGEST_LIFT / sqrt(length) : 1
    return shortened * smaller(0.01, (here - ambientTemperature) / 10000)
  }
  if (!hasLegacyConvection || closedToHeat[cell - columns]) return 0
  return larger(((here - airTemperature[cell - 1]) * upX + (here - airTemperature[cell - columns]) * upY) / 5000, 0)
}

/** Returns whether it pushed the wind. */
function lift(column: i32, row: i32): bool {
  const cell = row * columns + column
  findPull(column * CELL, row * CELL, -1, -1)
  const strength = liftOf(cell, pull[0], pull[1])
  const wind = clampAir(f32x4(windX[cell] + strength * pull[0], windY[cell] + strength * pull[1], 0, 0))
  windX[cell] = f32x4.extract_lane(wind, 0)
  windY[cell] = f32x4.extract_lane(wind, 1)
  return strength !== 0
}

/** The smoothed winds of four cells. */
const winds = changetype<Floats>(FOUND + 16)

function smoothWinds(start: i32): void {
  winds.setFour(0, smooth(windX, openToHeat, allOpenToHeat, start))
  winds.setFour(4, smooth(windY, openToHeat, allOpenToHeat, start))
}

function carryHeat(first: i32, row: i32): void {
  const start = row * columns + first
  nextTemperature.setFour(start, smooth(airTemperature, openToHeat, allOpenToHeat, start))
  let isWindNew = true
  for (let lane = 0; lane < 4 && first + lane < columns; lane++) {
    // A cell feels the lift of the one before it.
    if (isWindNew) smoothWinds(start)
    const cell = start + lane
    findSource(closedToHeat, f32(first + lane), f32(row), winds[lane], winds[4 + lane])
    nextTemperature[cell] = clampTemperature(
      closedToHeat[cell] ? airTemperature[cell] : carriedHeat(nextTemperature[cell]),
    )
    isWindNew = core[cell] !== 0 && lift(first + lane, row)
  }
}

/** The air carries heat along, and warm air rises. */
export function stepAmbientHeat(): void {
  if (close(heatBlocked, u8(HEAT_BLOCKED), closedToHeat)) surveySmoothing(closedToHeat, openToHeat, allOpenToHeat)
  for (let cell = 0; cell < columns * rows; cell++) if (!core[cell]) airTemperature[cell] = ambientTemperature
  for (let row = 0; row < rows; row++) for (let column = 0; column < columns; column += 4) carryHeat(column, row)
  copyGrid(nextTemperature, airTemperature)
}
