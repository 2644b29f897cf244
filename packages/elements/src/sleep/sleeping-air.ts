import { crushIn } from '../air/newtonian'
import { seal } from '../air/sealing'
import { TYPE_MASK } from '../field/entry'
import { CELL } from '../field/shape'
import type { State } from '../simulation/state'
import { ASLEEP, SEALING } from './sleep-state'
import type { Waking } from './waking'

export type SleepingAir = ReturnType<typeof createSleepingAir>

/** Sleepers still shield the wind, make pressure and seal, a cell at a time. Too much wind or pressure wakes them. */
export function createSleepingAir({ shape, matter, air, newtonian, sleep, tables }: State, { wakeCell }: Waking) {
  const { width, columns } = shape
  const { pressure, vx, vy } = air
  const { watch, sleepers, isStale, windLimit, lowestPressure, highestPressure, windKept, windMade, pressureMade } =
    sleep
  const { isSealed } = sleep

  /** A blocked grain is pushed and bounces in every frame, and what is left of that velocity drags the air. */
  function addEffect(cell: number, type: number) {
    const bounce = tables.collision[type] / (1 - tables.collision[type] * tables.loss[type])
    const drag = tables.airDrag[type] * bounce
    const kept = tables.airLoss[type] + drag * tables.advection[type]
    windKept[cell] *= kept
    windMade[cell] = windMade[cell] * kept + drag * tables.gravity[type]
    pressureMade[cell] += tables.pressureMade[type]
  }

  function sumEffects(cell: number) {
    const corner = ((cell / columns) | 0) * CELL * width + (cell % columns) * CELL
    isStale[cell] = 0
    windKept[cell] = 1
    windMade[cell] = pressureMade[cell] = isSealed[cell] = 0
    for (let start = corner; start < corner + CELL * width; start += width)
      for (let at = start; at < start + CELL; at++) {
        if (watch[at] & ASLEEP) addEffect(cell, matter[at] & TYPE_MASK)
        if (watch[at] & SEALING) isSealed[cell] = 1
      }
  }

  const isPressureBearable = (cell: number) =>
    pressure[cell] >= lowestPressure[cell] && pressure[cell] <= highestPressure[cell]

  return {
    /** Stands in for the sleepers' turns. */
    run() {
      for (let cell = 0; cell < sleepers.length; cell++) {
        if (sleepers[cell] === 0) continue
        if (Math.abs(vx[cell]) > windLimit[cell] || Math.abs(vy[cell]) > windLimit[cell] || !isPressureBearable(cell)) {
          wakeCell(cell)
          continue
        }
        if (isStale[cell]) sumEffects(cell)
        vx[cell] *= windKept[cell]
        vy[cell] = vy[cell] * windKept[cell] + windMade[cell]
        pressure[cell] += pressureMade[cell]
        if (isSealed[cell]) seal(air, cell)
      }
    },

    /** For a change in Newtonian gravity. Nothing that it could move sleeps, but it may crush. */
    checkPull() {
      for (let cell = 0; cell < sleepers.length; cell++)
        if (sleepers[cell] !== 0 && crushIn(newtonian, cell) > Math.max(highestPressure[cell], 0)) wakeCell(cell)
    },

    /** For a jump in pressure in the middle of a frame. */
    checkPressure(cell: number) {
      if (sleepers[cell] !== 0 && !isPressureBearable(cell)) wakeCell(cell)
    },
  }
}
