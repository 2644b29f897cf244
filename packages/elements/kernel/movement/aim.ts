import { cellOf, isOnField, pixelOf } from '../field/places'
import { isClosedHole } from '../field/walls'
import * as host from '../host'
import { height, matter, wallKind, width } from '../memory/grids'
import { vx, vy, xs, ys } from '../memory/particles'
import { hooks } from '../memory/tables'
import { larger, smaller } from '../numbers'
import { ANSWER_MASK, BLOCKED, DEPENDS, SWAP } from '../shared/answers'
import { TYPE_MASK } from '../shared/entry'
import { STOPS_AT_MATTER } from '../shared/hooks'
import * as Wall from '../shared/wall-kinds'
import { answerAt, usualAnswerAt } from './access'
import { mover, wrapped } from './mover'

/** A particle that goes this far in a frame looks along its way, in strides of this length. */
const STRIDE: f32 = 2
const TOP_SPEED: f32 = 10000

function isStoppedAt(x: i32, y: i32): bool {
  if (!isOnField(x, y)) return true
  const usual = usualAnswerAt(mover.type, y * width + x)
  if (hooks[mover.type] & STOPS_AT_MATTER && matter[y * width + x] & TYPE_MASK) return true
  if (mover.isPlain && usual <= SWAP) return usual === BLOCKED

  const answer = answerAt(mover.type, x, y)
  const wall = wallKind[cellOf(x, y)]
  if (answer === BLOCKED || ((usual & ANSWER_MASK) === DEPENDS && answer === SWAP)) return true
  if (wall === Wall.absorbing || isClosedHole(x, y) !== isClosedHole(mover.x, mover.y)) return true
  if (wall === Wall.detector) host.pulse(x >> 2, y >> 2)
  return false
}

function trace(id: i32): void {
  const speed = larger(abs(vx[id]), abs(vy[id]))
  if (speed > TOP_SPEED) {
    vx[id] *= TOP_SPEED / speed
    vy[id] *= TOP_SPEED / speed
  }
  const length = smaller(speed, TOP_SPEED)
  const strideX = (STRIDE * vx[id]) / length
  const strideY = (STRIDE * vy[id]) / length
  for (let strides: f32 = 1; ; strides++) {
    const isLast = STRIDE * strides >= length
    mover.goalX = wrapped(xs[id] + (isLast ? vx[id] : strides * strideX), width)
    mover.goalY = wrapped(ys[id] + (isLast ? vy[id] : strides * strideY), height)
    if (isLast || isStoppedAt(pixelOf(mover.goalX), pixelOf(mover.goalY))) break
  }
  mover.fallbackX = mover.goalX - strideX
  mover.fallbackY = mover.goalY - strideY
}

/** Sets the goal and the fallback of the move. */
export function aim(id: i32): void {
  if (abs(vx[id]) >= STRIDE || abs(vy[id]) >= STRIDE) trace(id)
  else {
    mover.fallbackX = xs[id]
    mover.fallbackY = ys[id]
    mover.goalX = xs[id] + vx[id]
    mover.goalY = ys[id] + vy[id]
  }
}
