// Judges whether a particle would stay in its pixel.

import { cellOf } from '../field/places'
import { conductsCharge, wallBars } from '../field/walls'
import { matter, wallKind, width } from '../memory/grids'
import { flags, vx, vy, xs } from '../memory/particles'
import { equalisesWater, hasNewtonianGravity, isPullPlain } from '../memory/settings'
import { advection, collision, diffusion, falldown, gravity, loss, newtonianGravity } from '../memory/tables'
import { usualAnswerAt } from '../movement/access'
import { smaller } from '../numbers'
import { ANSWER_MASK, BLOCKED, DEPENDS } from '../shared/answers'
import { FLOWS, STAGNANT } from '../shared/codes'
import { FENCED, GROUND_MASK, TYPE_MASK } from '../shared/entry'
import { LONG_FLOW } from '../shared/limits'

/** The answer for a particle that may move even in still air. */
const UNSTEADY: f32 = -1
/** Under a stronger pull a blocked grain aims past the pixel below it. */
const STRONGEST_GRAVITY: f32 = 0.6
/** A weaker push, in pixels a frame, cannot throw a grain past its neighbours. */
const BURIED_PUSH: f32 = 0.25

/** Whether the pixel is blocked, and will be until something touches it. */
function isShut(type: i32, x: i32, y: i32): bool {
  const answer = usualAnswerAt(type, y * width + x) & ANSWER_MASK
  if (!(matter[y * width + x] & FENCED)) return answer === BLOCKED
  if (conductsCharge(wallKind[cellOf(x, y)])) return false
  return answer !== DEPENDS && (answer === BLOCKED || wallBars(type, x, y))
}

function isRowShut(type: i32, x: i32, y: i32): bool {
  return isShut(type, x - 1, y) && isShut(type, x, y) && isShut(type, x + 1, y)
}

function cannotFlow(type: i32, x: i32, y: i32, side: i32): bool {
  for (let column = x + side; abs(column - x) <= LONG_FLOW; column += side) {
    const isChannel = (matter[y * width + column] & TYPE_MASK) === type
    if (isChannel && (matter[(y + 1) * width + column] & GROUND_MASK) === type) continue
    if (!isShut(type, column, y + 1) || !isShut(type, column, y)) return false
    if (!isChannel) break
  }
  return true
}

function isPlainlyFalling(type: i32): bool {
  if (!isPullPlain || falldown[type] === 0 || (falldown[type] === FLOWS && equalisesWater)) return false
  const isCalm = abs(diffusion[type]) <= gravity[type] / 4 && abs(collision[type] * loss[type]) <= 0.5
  return gravity[type] > 0 && gravity[type] <= STRONGEST_GRAVITY && isCalm
}

function pushToShift(id: i32, type: i32, x: i32, y: i32): f32 {
  // In the open, a sideways push tilts a slide, or carries the grain over the edge of its pixel.
  if (!isShut(type, x - 1, y) || !isShut(type, x + 1, y))
    return smaller(gravity[type] * 0.3, (f32(0.5) - abs(xs[id] - f32(x))) * 0.4) - abs(diffusion[type])
  return isRowShut(type, x, y - 1) ? BURIED_PUSH : gravity[type] / 2
}

function isFixed(id: i32, type: i32): bool {
  const isPulled = gravity[type] !== 0 || (hasNewtonianGravity && newtonianGravity[type] !== 0)
  return !isPulled && advection[type] === 0 && diffusion[type] === 0 && vx[id] === 0 && vy[id] === 0
}

/** The strongest wind in which it would neither fall nor slide. */
export function windWithstood(id: i32, type: i32, x: i32, y: i32): f32 {
  if (isFixed(id, type)) return f32.POSITIVE_INFINITY
  if (!(flags[id] & STAGNANT) || !isPlainlyFalling(type) || !isRowShut(type, x, y + 1)) return UNSTEADY
  if (abs(vx[id]) + abs(vy[id]) > gravity[type] / 2) return UNSTEADY
  const shove = pushToShift(id, type, x, y)
  return shove > 0 ? shove / abs(advection[type]) : UNSTEADY
}

export function canFlow(id: i32, type: i32, x: i32, y: i32): bool {
  return falldown[type] === FLOWS && !isFixed(id, type) && !(cannotFlow(type, x, y, -1) && cannotFlow(type, x, y, 1))
}
