import {
  closed,
  pressureAfter,
  pressureBefore,
  windXAfter,
  windXBefore,
  windYAfter,
  windYBefore,
} from '../memory/air-grids'
import { Floats } from '../memory/arrays'
import { blocked, columns, pressure, rows, windX, windY } from '../memory/grids'
import { runCurrents } from './currents'
import { close, surveyOpenings } from './openings'
import { makeWaves } from './waves'

/** Air that is within this of how it was when the step last ran is still. */
const STILL: f32 = 5e-7

function isNear(grid: Floats, other: Floats): bool {
  for (let cell = 0; cell < columns * rows; cell += 4) {
    const change = f32x4.abs(f32x4.sub(grid.four(cell), other.four(cell)))
    if (!i32x4.all_true(f32x4.le(change, f32x4.splat(STILL)))) return false
  }
  return true
}

export function copyGrid(from: Floats, to: Floats): void {
  memory.copy(changetype<usize>(to), changetype<usize>(from), usize(columns * rows) << 2)
}

/** Moves the air on by one frame. Still air, and a steady draught too, may sleep: the last result is used again. */
export function stepAir(maySleep: bool): void {
  const haveWallsChanged = close(blocked, 1, closed)
  if (haveWallsChanged) surveyOpenings()
  const sleeps =
    maySleep &&
    !haveWallsChanged &&
    isNear(windY, windYBefore) &&
    isNear(windX, windXBefore) &&
    isNear(pressure, pressureBefore)
  if (!sleeps) {
    copyGrid(pressure, pressureBefore)
    copyGrid(windX, windXBefore)
    copyGrid(windY, windYBefore)
    makeWaves()
    runCurrents()
  }
  copyGrid(pressureAfter, pressure)
  copyGrid(windXAfter, windX)
  copyGrid(windYAfter, windY)
}
