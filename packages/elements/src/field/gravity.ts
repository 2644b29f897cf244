import type { State } from '../simulation/state'
import { cellOf } from './shape'

/** A direction and a length. y grows downward. */
export interface Vector {
  x: number
  y: number
}

/** The gravity at a pixel, for a weight on each kind. The answer is overwritten by the next call. */
export type GravityAt = (x: number, y: number, plain: number, newtonian: number) => Readonly<Vector>

export function createGravityAt({ shape, settings, newtonian: { forceX, forceY } }: State): GravityAt {
  const pull: Vector = { x: 0.5, y: 0.5 }

  function plainPull(x: number, y: number, weight: number) {
    pull.x = 0
    pull.y = 0
    if (settings.gravityMode === 'vertical') pull.y = weight
    else if (settings.gravityMode === 'custom') {
      pull.x = weight * settings.customGravity.x
      pull.y = weight * settings.customGravity.y
    } else if (settings.gravityMode === 'radial') {
      const dx = x - (shape.width >> 1)
      const dy = y - (shape.height >> 1)
      const scale = weight / (0.01 - Math.sqrt(dx * dx + dy * dy))
      pull.x = scale * dx
      pull.y = scale * dy
    }
  }

  return (x, y, plain, newtonian) => {
    plainPull(x, y, plain)
    if (settings.newtonianGravity) {
      const cell = cellOf(shape.columns, x, y)
      pull.x += newtonian * forceX[cell]
      pull.y += newtonian * forceY[cell]
    }
    return pull
  }
}
