import { pixelOf } from '../field/shape'
import { clamp } from '../limits'
import { STAGNANT } from '../particles/fields'
import { ENERGY } from '../registry/traits'
import type { Kernel } from '../simulation/engine'
import { createAim } from './aim'
import { createAttempts } from './attempt'
import { createFalling } from './falling'
import { createFlight } from './flight'
import { createMove } from './move'

/** Moves a particle by its velocity, in the way of its kind. */
export function createMovement(kernel: Kernel) {
  const { vx, vy, flags } = kernel.state.stores.fields
  const { traits, rules, falldown, collision } = kernel.state.tables
  const move = createMove()
  const attempts = createAttempts(kernel, move)
  const { track, aimAt, attempt } = attempts
  const aim = createAim(kernel, move)
  const fall = createFalling(kernel, move, attempts)
  const fly = createFlight(kernel, move, attempts)

  /** A gas, or a solid that has been given speed, glances off what stops it. */
  function glance(id: number) {
    const { x, y, type } = move
    const dx = clamp(pixelOf(move.goalX) - x, -2, 2)
    const dy = clamp(pixelOf(move.goalY) - y, -2, 2)
    aimAt(x - dx, y + dy)
    const turnedX = attempt()
    aimAt(x + dx, y - dy)
    const turnedY = !turnedX && attempt()
    if (!turnedY) vx[id] *= collision[type]
    if (!turnedX) vy[id] *= collision[type]
  }

  return (id: number) => {
    track(id)
    aim(id)
    const wasStagnant = (flags[id] & STAGNANT) !== 0
    flags[id] &= ~STAGNANT
    if (traits[move.type] & ENERGY) fly(id, wasStagnant)
    else if (falldown[move.type] !== 0) fall(id, wasStagnant)
    else if (rules[move.type].move) rules[move.type].move?.(kernel.sim, id, move.x, move.y)
    else {
      aimAt(move.goalX, move.goalY)
      if (!attempt()) glance(id)
    }
  }
}
