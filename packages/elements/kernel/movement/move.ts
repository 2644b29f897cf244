import { pixelOf } from '../field/places'
import * as host from '../host'
import { flags, types, vx, vy } from '../memory/particles'
import { collision, falldown, hooks, traits } from '../memory/tables'
import { clamp } from '../numbers'
import { STAGNANT } from '../shared/codes'
import { MOVE, STEER } from '../shared/hooks'
import { ENERGY } from '../shared/traits'
import { aim } from './aim'
import { attempt } from './attempt'
import { fall } from './falling'
import { mover, track } from './mover'

/** A gas, or a solid that has been given speed, glances off what stops it. */
function drift(id: i32): void {
  if (attempt(mover.goalX, mover.goalY)) return
  const x = mover.x
  const y = mover.y
  const bounce = collision[mover.type]
  const dx = clamp(pixelOf(mover.goalX) - x, -2, 2)
  const dy = clamp(pixelOf(mover.goalY) - y, -2, 2)
  const turnedX = attempt(f32(x - dx), f32(y + dy))
  const turnedY = !turnedX && attempt(f32(x + dx), f32(y - dy))
  if (!turnedY) vx[id] *= bounce
  if (!turnedX) vy[id] *= bounce
}

/** Energy goes straight on, and off what stops it as from a mirror. */
function fly(id: i32, wasReflected: bool): void {
  const x = pixelOf(mover.goalX)
  const y = pixelOf(mover.goalY)
  if (hooks[types[id]] & STEER && host.steer(id, x, y)) return
  track(id)
  if (mover.type === 0) return
  if (wasReflected) {
    if (!attempt(f32(x), f32(y))) host.kill(id)
  } else if (!attempt(mover.goalX, mover.goalY)) {
    flags[id] |= STAGNANT
    host.rebound(id, x, y)
  }
}

/** Moves a particle by its velocity, in the way of its kind. */
export function move(id: i32): void {
  track(id)
  aim(id)
  const wasStagnant = (flags[id] & STAGNANT) !== 0
  flags[id] &= ~STAGNANT
  if (traits[mover.type] & ENERGY) fly(id, wasStagnant)
  else if (falldown[mover.type] !== 0) fall(id, wasStagnant)
  else if (hooks[mover.type] & MOVE) host.move(id, mover.x, mover.y)
  else drift(id)
}
