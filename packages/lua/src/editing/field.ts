import { clearArea, clearField, resetSparks, resetTemperatures } from '@siltkit/elements/editor'
import type { Host } from '../host/host'
import { clamp } from '../simulation/fields'
import type { Args } from '../vm/args'
import type { Arguments } from './arguments'

/** Clearing and resetting the field, and going back and forth in its history. */
export function installFieldEditing({ sim, editor: { history } }: Host, { defineSlow }: Arguments) {
  const { air } = sim

  /** Sets a box of cells. Its corner is held to the grid, and it stops short of the last `spared` columns and rows. */
  function fillCells(grid: Float32Array, [x, y, width, height]: readonly number[], value: number, spared = 0) {
    const [left, top] = [Math.min(Math.abs(x), air.columns - 1), Math.min(Math.abs(y), air.rows - 1)]
    const right = clamp(left + Math.abs(width), left, air.columns - spared)
    for (let row = top; row < Math.min(top + Math.abs(height), air.rows - spared); row++)
      grid.fill(value, row * air.columns + left, row * air.columns + right)
  }

  const boxOf = (args: Args, width: number, height: number) =>
    [0, 0, width, height].map((fallback, at) => args.integer(at + 1, fallback))

  function resetVelocity(args: Args) {
    for (const grid of [air.vx, air.vy]) fillCells(grid, boxOf(args, air.columns, air.rows), 0, 1)
  }

  const resetSpark = () => resetSparks(sim)

  defineSlow('sim', {
    clearSim: () => clearField(sim),
    clearRect: (args) =>
      clearArea(sim, { x: args.integer(1), y: args.integer(2), width: args.integer(3), height: args.integer(4) }),
    resetTemp(args) {
      const conductors = sim.elements.all().filter(({ heatConduct }) => heatConduct > 0)
      resetTemperatures(sim, args.integer(1, 0) ? sim.ofElement(...conductors.map(({ type }) => type)) : sim.all())
    },
    resetPressure(args) {
      const box = args.count() === 0 ? boxOf(args, air.columns, air.rows) : boxOf(args, 1, 1)
      fillCells(air.pressure, box, sim.settings.edgePressure)
    },
    resetVelocity,
    resetSpark,
    takeSnapshot: () => history.record(),
    historyRestore: history.undo,
    historyForward: history.redo,
  })
  defineSlow('tpt', { reset_velocity: resetVelocity, reset_spark: resetSpark })
}
