import { pixelOf } from '../field/shape'
import { STAGNANT } from '../particles/fields'
import type { Kernel } from '../simulation/engine'
import type { Attempts } from './attempt'
import type { Move } from './move'

/** How energy moves: straight on, and off what stops it as from a mirror. */
export function createFlight({ state, sim, lifecycle }: Kernel, move: Move, { track, aimAt, attempt }: Attempts) {
  const { type: types, vx, vy, flags } = state.stores.fields
  const { rules } = state.tables

  function reflect(id: number) {
    const normal = sim.surfaceAhead(id)?.normal
    if (normal === undefined) return lifecycle.kill(id)
    const into = vx[id] * normal.x + vy[id] * normal.y
    vx[id] -= 2 * into * normal.x
    vy[id] -= 2 * into * normal.y
  }

  function isCaught(id: number, x: number, y: number) {
    const other = sim.matterAt(x, y)
    if (types[id] === 0 || other === undefined) return false
    return rules[types[other]].catchesEnergy?.(sim, other, id) === true
  }

  return (id: number, wasReflected: boolean) => {
    const x = pixelOf(move.goalX)
    const y = pixelOf(move.goalY)
    if (rules[move.type].steer?.(sim, id, x, y) === true) return
    track(id)
    if (move.type === 0) return
    if (wasReflected) aimAt(x, y)
    else aimAt(move.goalX, move.goalY)
    if (attempt()) return
    if (wasReflected) return lifecycle.kill(id)

    flags[id] |= STAGNANT
    if (isCaught(id, x, y)) return
    const { bounce } = rules[move.type]
    if (bounce) bounce(sim, id, x, y)
    else reflect(id)
  }
}
