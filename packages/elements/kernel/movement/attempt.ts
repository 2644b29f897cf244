import { idIn, isOnField, pixelOf } from '../field/places'
import { matter, width } from '../memory/grids'
import { xs, ys } from '../memory/particles'
import { BLOCKED, CAREFUL, SWAP } from '../shared/answers'
import { touch } from '../sleep/waking'
import { usualAnswerAt } from './access'
import { attemptCarefully } from './careful-attempt'
import { mover } from './mover'

/** The mover and the occupant of a pixel, if there is one, change places. */
function trade(x: i32, y: i32): void {
  const from = mover.y * width + mover.x
  const to = y * width + x
  const entry = matter[to]
  touch(from)
  touch(to)
  if (entry !== 0) {
    xs[idIn(entry)] = xs[mover.id]
    ys[idIn(entry)] = ys[mover.id]
  }
  matter[to] = matter[from]
  matter[from] = entry
  mover.x = x
  mover.y = y
}

/** All movement is made of attempts to go to a point. Returns whether the move is over: made, or fatal. */
export function attempt(toX: f32, toY: f32): bool {
  const x = pixelOf(toX)
  const y = pixelOf(toY)
  if (x !== mover.x || y !== mover.y) {
    const answer = mover.isPlain && isOnField(x, y) ? usualAnswerAt(mover.type, y * width + x) : CAREFUL
    if (answer === BLOCKED) return false
    if (answer !== SWAP) return attemptCarefully(toX, toY)
    trade(x, y)
  }
  xs[mover.id] = toX
  ys[mover.id] = toY
  return true
}
