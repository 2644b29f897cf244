import { aNumber, expectValue } from '../checks'
import { cellOf, isOnField } from '../field/shape'
import { clamp } from '../limits'
import type { State } from '../simulation/state'

/** Far past what any element makes, and far short of overflowing the air step. */
const GREATEST_BLAST = 1e6

/** The air, kept by cells of 4 × 4 pixels. Its arrays may be read and written, at `row * columns + column`. */
export interface Air {
  readonly columns: number
  readonly rows: number
  /** Each step holds pressure and wind to ±256. */
  readonly pressure: Float32Array
  readonly vx: Float32Array
  readonly vy: Float32Array
  /** Kelvin. It takes part only while `ambientHeat` is on. */
  readonly temperature: Float32Array
  /** The source of Newtonian gravity. Each step takes it and sets it back to 0. */
  readonly mass: Float32Array
  /** Not 0 where mass neither pulls nor is felt. It is found anew whenever a gravity wall comes or goes. */
  readonly shielded: Uint8Array
  /** Takes the Newtonian pull out of a box of cells, until a mass or a shield next changes. */
  clearPull(column: number, row: number, width: number, height: number): void
  /** The place in those arrays of the cell that holds a pixel, or -1 off the field. */
  cellAt(x: number, y: number): number
  /** The pressure at a pixel, or 0 off the field. */
  pressureAt(x: number, y: number): number
  /**
   * Adds to the pressure at a pixel. Particles that have yet to take their turn feel it in this frame. It may pass
   * ±256, and then throws a stronger wind in the next step.
   */
  addPressure(x: number, y: number, amount: number): void
}

export function createAir(
  { shape, air, newtonian, sleep: { sleepers } }: State,
  onPressure: (cell: number) => void,
  onPull: () => void,
): Air {
  const { columns, rows } = shape
  const { pressure, vx, vy, temperature } = air

  function cellAt(x: number, y: number) {
    const pixelX = Math.round(x)
    const pixelY = Math.round(y)
    return isOnField(shape, pixelX, pixelY) ? cellOf(columns, pixelX, pixelY) : -1
  }

  return {
    columns,
    rows,
    pressure,
    vx,
    vy,
    temperature,
    mass: newtonian.mass,
    shielded: newtonian.shielded,
    clearPull(left, top, across, down) {
      const [from, to] = [left, left + across].map((column) => Math.min(Math.max(column, 0), columns))
      for (let row = Math.max(Math.ceil(top), 0); row < Math.min(top + down, rows); row++)
        for (const force of [newtonian.forceX, newtonian.forceY])
          force.fill(0, row * columns + from, row * columns + to)
      onPull()
    },
    cellAt,
    pressureAt(x, y) {
      const cell = cellAt(x, y)
      return cell < 0 ? 0 : pressure[cell]
    },
    addPressure(x, y, amount) {
      if (!Number.isFinite(amount)) expectValue('The pressure to add', amount, aNumber)
      const cell = cellAt(x, y)
      if (cell < 0) return
      pressure[cell] = clamp(pressure[cell] + amount, -GREATEST_BLAST, GREATEST_BLAST)
      if (sleepers[cell] !== 0) onPressure(cell)
    },
  }
}
