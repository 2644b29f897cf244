import { isAmongItsOwn, pixelOf } from '../field/places'
import * as host from '../host'
import { width } from '../memory/grids'
import { flags, vx, vy } from '../memory/particles'
import { equalisesWater } from '../memory/settings'
import { collision, falldown } from '../memory/tables'
import { larger } from '../numbers'
import { chance, randomBits } from '../random'
import { FLOWS, STAGNANT } from '../shared/codes'
import { LONG_FLOW } from '../shared/limits'
import { attempt } from './attempt'
import { mover } from './mover'
import { spread } from './spreading'

const SLOWEST_SLIDE: f32 = 0.01
const EQUALISING_CHANCE: f32 = 0.005
/** How far a liquid looks when it is buried and stuck. */
const SHORT_FLOW = 10

function goAlongOneAxis(): bool {
  if (pixelOf(mover.goalX) !== mover.x && attempt(mover.goalX, mover.fallbackY)) return true
  return pixelOf(mover.goalY) !== mover.y && attempt(mover.fallbackX, mover.goalY)
}

/** Tries the velocity turned by 45° to one side, and then to the other. */
function slide(id: i32, side: f32): bool {
  if (!(abs(vx[id]) > SLOWEST_SLIDE || abs(vy[id]) > SLOWEST_SLIDE)) return false
  const turnedX = vx[id] - side * vy[id]
  const turnedY = vy[id] + side * vx[id]
  const length = larger(abs(turnedX), abs(turnedY))
  const stepX = turnedX / length
  const stepY = turnedY / length
  if (attempt(mover.fallbackX + stepX, mover.fallbackY + stepY)) return true
  return attempt(mover.fallbackX + side * stepY, mover.fallbackY - side * stepX)
}

function getAround(id: i32, wasStagnant: bool): bool {
  const side = (randomBits() & 2) - 1
  const canFallBack = pixelOf(mover.fallbackX) !== mover.x || pixelOf(mover.fallbackY) !== mover.y
  const isBuried = isAmongItsOwn(mover.type, mover.y * width + mover.x)
  if ((canFallBack || !isBuried) && slide(id, f32(side))) return true
  if (falldown[mover.type] === FLOWS && spread(id, side, wasStagnant && isBuried ? SHORT_FLOW : LONG_FLOW)) return true
  return canFallBack && attempt(mover.fallbackX, mover.fallbackY)
}

/** How powders and liquids move: straight on, or else along one axis, down a slope, or through their own kind. */
export function fall(id: i32, wasStagnant: bool): void {
  const type = mover.type
  const mayEqualise = equalisesWater && falldown[type] === FLOWS && chance(EQUALISING_CHANCE)
  if (mayEqualise && host.equalise(id, mover.x, mover.y)) return
  if (attempt(mover.goalX, mover.goalY)) return
  if (!goAlongOneAxis() && !getAround(id, wasStagnant)) flags[id] |= STAGNANT
  vx[id] *= collision[type]
  vy[id] *= collision[type]
}
