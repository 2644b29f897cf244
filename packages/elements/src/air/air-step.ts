import type { State } from '../simulation/state'
import { type AirGrids, createCurrents } from './currents'
import { createStencil } from './stencil'
import { createWaves } from './waves'

/** Air that is within this of how it was when the step last ran is still. */
const STILL = 5e-7

function isNear(grid: Float32Array, other: Float32Array) {
  for (let cell = 0; cell < grid.length; cell++) if (!(Math.abs(grid[cell] - other[cell]) <= STILL)) return false
  return true
}

function copy(from: AirGrids, to: AirGrids) {
  to.pressure.set(from.pressure)
  to.vx.set(from.vx)
  to.vy.set(from.vy)
}

/** Moves the air on by one frame. Still air, and a steady draught too, sleep: the last result is used again. */
export function createAirStep(state: State) {
  const { shape, settings, air, walls } = state
  const grid = () => new Float32Array(shape.columns * shape.rows)
  const before: AirGrids = { pressure: grid(), vx: grid(), vy: grid() }
  const after: AirGrids = { pressure: grid(), vx: grid(), vy: grid() }
  const stencil = createStencil(shape)
  const makeWaves = createWaves(state)
  const runCurrents = createCurrents(state, stencil, after)
  let wallVersion = -1

  const isAsBefore = () =>
    wallVersion === walls.version &&
    isNear(air.vy, before.vy) &&
    isNear(air.vx, before.vx) &&
    isNear(air.pressure, before.pressure)

  function work() {
    wallVersion = walls.version
    copy(air, before)
    makeWaves()
    runCurrents()
    const { airMode } = settings
    if (airMode === 'noPressure' || airMode === 'off') after.pressure.fill(0)
    if (airMode === 'noVelocity' || airMode === 'off') {
      after.vx.fill(0)
      after.vy.fill(0)
    }
  }

  return {
    run() {
      if (settings.airMode === 'frozen') return
      if (stencil.close(air.blocked, 1) || !settings.sleep || !isAsBefore()) work()
      copy(after, air)
    },
    /** What it keeps from frame to frame, for snapshots. */
    kept: {
      closed: stencil.closed,
      pressureBefore: before.pressure,
      vxBefore: before.vx,
      vyBefore: before.vy,
      pressureAfter: after.pressure,
      vxAfter: after.vx,
      vyAfter: after.vy,
    },
    isCurrent: () => wallVersion === walls.version,
    /** For when `kept` has been overwritten. */
    resume(isCurrent: boolean) {
      stencil.surveyOpenings()
      wallVersion = isCurrent ? walls.version : -1
    },
    /** For when the settings have changed. */
    wake() {
      wallVersion = -1
    },
  }
}
