import type { Rule } from '../../index'
import { Type } from '../type'
import { reflect } from './motion'
import { vanish } from './particle'
import { narrowSpectrum } from './spectrum'

export const isGlass = (type: number) => type === Type.GLAS || type === Type.BGLA

/** Blue light bends more than red. */
function indexOfRefraction(colour: number) {
  const root = 1.9 - (0.07 * (colour - 30)) / 30
  return root * root
}

/** Bends light that is about to cross the surface of glass. `true` means that it does not cross. */
export const refract: Rule<boolean> = (sim, id, goalX, goalY) => {
  const { type, x, y, vx, vy } = sim.fields
  const isEntering = isGlass(sim.typeAt(goalX, goalY))
  if (isEntering === isGlass(sim.typeAt(x[id], y[id]))) return false
  if (sim.passageAt(goalX, goalY, type[id]) === 'blocked') return false

  const normal = sim.surfaceAhead(id, isGlass)?.normal
  const colour = normal && narrowSpectrum(sim, id)
  if (normal === undefined || colour === undefined) return vanish(sim, id)

  const ratio = isEntering ? 1 / indexOfRefraction(colour) : indexOfRefraction(colour)
  const side = isEntering ? -1 : 1
  // The velocity is not scaled to length 1 first: prisms in saves are built for the angles that this gives.
  const along = side * (vx[id] * normal.x + vy[id] * normal.y)
  const square = 1 - ratio * ratio * (1 - along * along)
  if (square < 0) {
    reflect(sim, id, normal)
    return true
  }
  const push = side * (Math.sqrt(square) - ratio * along)
  vx[id] = ratio * vx[id] + push * normal.x
  vy[id] = ratio * vy[id] + push * normal.y
  return false
}
