import { Floats } from '../memory/arrays'
import { forceX, forceY, height, width } from '../memory/grids'
import { FOUND } from '../memory/layout'
import { gravityX, gravityY, hasNewtonianGravity, hasRadialGravity } from '../memory/settings'
import { cellOf, isOnField } from './places'

/** Newtonian gravity crushes like this much pressure for each unit of its pull. */
const PRESSURE_PER_PULL: f32 = 4

/** The answer of `findPull`. */
export const pull = changetype<Floats>(FOUND)

/** The gravity at a pixel, for a weight on each kind. */
export function findPull(x: i32, y: i32, plain: f32, newtonian: f32): void {
  let pullX = plain * gravityX
  let pullY = plain * gravityY
  if (hasRadialGravity) {
    const dx = f32(x - (width >> 1))
    const dy = f32(y - (height >> 1))
    const scale = -plain / (sqrt(dx * dx + dy * dy) - 0.01)
    pullX = scale * dx
    pullY = scale * dy
  }
  if (hasNewtonianGravity && isOnField(x, y)) {
    pullX += newtonian * forceX[cellOf(x, y)]
    pullY += newtonian * forceY[cellOf(x, y)]
  }
  pull[0] = pullX
  pull[1] = pullY
}

/** The pressure that the pull in a cell amounts to. */
export function crushIn(cell: i32): f32 {
  return PRESSURE_PER_PULL * (abs(forceX[cell]) + abs(forceY[cell]))
}
