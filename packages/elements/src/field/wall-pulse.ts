import { READY_BELOW } from '../../kernel/shared/limits'
import type { State } from '../simulation/state'
import { conductsCharge, FULL_CHARGE } from './wall'

export type Pulse = (column: number, row: number) => void

/** A pulse charges all the ready walls that are joined to a cell. It goes by rows, so that thin lines can cross. */
export function createPulse({ shape: { columns, rows }, walls: { kind, charge } }: State): Pulse {
  const conducts = (column: number, row: number) =>
    column >= 0 && row >= 0 && column < columns && row < rows && conductsCharge(kind[row * columns + column])

  const isReady = (column: number, row: number) => conducts(column, row) && charge[row * columns + column] < READY_BELOW

  const eitherSide = (column: number, row: number) => conducts(column - 1, row) || conducts(column + 1, row)

  /** Whether an upright line meets a level one in the next row, and goes on behind it. */
  const jumpsALine = (column: number, row: number, way: number) =>
    conducts(column - 1, row + way) &&
    conducts(column, row + way) &&
    conducts(column + 1, row + way) &&
    conducts(column, row + 2 * way) &&
    !eitherSide(column, row + 2 * way)

  const isCrossed = (column: number, row: number, way: number) =>
    conducts(column, row - way) && !eitherSide(column, row - 1) && !eitherSide(column, row + 1)

  const pending: number[] = []

  function passOn(left: number, right: number, row: number, way: number) {
    if (left === right && jumpsALine(left, row, way)) {
      pending.push(left, row + 2 * way)
      return
    }
    for (let column = left; column <= right; column++)
      if (column === left || column === right || !isCrossed(column, row, way)) pending.push(column, row + way)
  }

  return (firstColumn, firstRow) => {
    pending.push(firstColumn, firstRow)
    while (pending.length > 0) {
      const row = pending.pop() as number
      let left = pending.pop() as number
      let right = left
      if (!isReady(left, row)) continue
      while (isReady(left - 1, row)) left--
      while (isReady(right + 1, row)) right++
      charge.fill(FULL_CHARGE, row * columns + left, row * columns + right + 1)
      passOn(left, right, row, 1)
      passOn(left, right, row, -1)
    }
  }
}
