// Sleepers still shield the wind, make pressure and seal, a cell at a time. Too much wind or pressure wakes them.

import { seal } from '../air/sealing'
import { crushIn } from '../field/gravity'
import {
  columns,
  highestPressure,
  isSealed,
  isStale,
  lowestPressure,
  matter,
  pressure,
  rows,
  sleepers,
  sleepersPressure,
  watch,
  width,
  windKept,
  windLimit,
  windMade,
  windX,
  windY,
} from '../memory/grids'
import { advection, airDrag, airLoss, collision, gravity, loss, pressureMade } from '../memory/tables'
import { larger } from '../numbers'
import { TYPE_MASK } from '../shared/entry'
import { CELL } from '../shared/limits'
import { ASLEEP, SEALING } from '../shared/watch'
import { wakeCell } from './waking'

/** A blocked grain is pushed and bounces in every frame, and what is left of that velocity drags the air. */
function addEffect(cell: i32, type: i32): void {
  const drag = (airDrag[type] * collision[type]) / (f32(1) - collision[type] * loss[type])
  const kept = airLoss[type] + drag * advection[type]
  windKept[cell] *= kept
  windMade[cell] = windMade[cell] * kept + drag * gravity[type]
  sleepersPressure[cell] += pressureMade[type]
}

function sumEffects(cell: i32): void {
  const corner = (cell / columns) * CELL * width + (cell % columns) * CELL
  isStale[cell] = 0
  isSealed[cell] = 0
  windKept[cell] = 1
  windMade[cell] = 0
  sleepersPressure[cell] = 0
  for (let start = corner; start < corner + CELL * width; start += width)
    for (let at = start; at < start + CELL; at++) {
      if (watch[at] & ASLEEP) addEffect(cell, matter[at] & TYPE_MASK)
      if (watch[at] & SEALING) isSealed[cell] = 1
    }
}

function isPressureBearable(cell: i32): bool {
  return pressure[cell] >= lowestPressure[cell] && pressure[cell] <= highestPressure[cell]
}

function standIn(cell: i32): void {
  if (abs(windX[cell]) > windLimit[cell] || abs(windY[cell]) > windLimit[cell] || !isPressureBearable(cell)) {
    wakeCell(cell)
    return
  }
  if (isStale[cell]) sumEffects(cell)
  windX[cell] *= windKept[cell]
  windY[cell] = windY[cell] * windKept[cell] + windMade[cell]
  pressure[cell] += sleepersPressure[cell]
  if (isSealed[cell]) seal(cell)
}

/** Does to the air what the sleepers' turns would. */
export function standInForSleepers(): void {
  for (let first = 0; first < columns * rows; first += 16)
    for (let left = i8x16.bitmask(i8x16.ne(sleepers.sixteen(first), i8x16.splat(0))); left !== 0; left &= left - 1)
      standIn(first + ctz(left))
}

/** For a change in Newtonian gravity. Nothing that it could move sleeps, but it may crush. */
export function wakeCrushed(): void {
  for (let cell = 0; cell < columns * rows; cell++)
    if (sleepers[cell] !== 0 && crushIn(cell) > larger(highestPressure[cell], 0)) wakeCell(cell)
}

/** For a jump in pressure in the middle of a frame, in a cell that has sleepers. */
export function checkPressure(cell: i32): void {
  if (!isPressureBearable(cell)) wakeCell(cell)
}
