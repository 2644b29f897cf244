// A liquid that cannot fall looks sideways through its own kind for a way on, and then sinks the same way.

import { findPull, pull } from '../field/gravity'
import { cellOf, isOnField, pixelOf } from '../field/places'
import * as host from '../host'
import { height, matter, wallKind, width } from '../memory/grids'
import { vx, vy, xs, ys } from '../memory/particles'
import { hasNewtonianGravity, hasRadialGravity, isPullPlain } from '../memory/settings'
import { gravity, hooks, newtonianGravity } from '../memory/tables'
import { larger } from '../numbers'
import { GROUND_MASK, TYPE_MASK } from '../shared/entry'
import { FLOW_REACH } from '../shared/hooks'
import * as Wall from '../shared/wall-kinds'
import { attempt } from './attempt'
import { mover } from './mover'

const WEAKEST_PULL: f32 = 0.0001

/** Anything else is worth an attempt. */
function isOwnKind(x: i32, y: i32): bool {
  return (matter[y * width + x] & GROUND_MASK) === mover.type
}

function isChannel(x: i32, y: i32): bool {
  if ((matter[y * width + x] & TYPE_MASK) !== mover.type) return false
  const wall = wallKind[cellOf(x, y)]
  return wall === Wall.none || wall === Wall.streamline
}

/** One bit for each of four pixels that is not of the mover's kind. */
function othersIn(first: i32): i32 {
  return i32x4.bitmask(i32x4.ne(v128.and(matter.four(first), i32x4.splat(GROUND_MASK)), i32x4.splat(mover.type)))
}

/** How many pixels to one side of `at` are of its own kind, up to `most`. The border always ends such a run. */
function runOfOwnKind(at: i32, side: i32, most: i32): i32 {
  for (let length = 0; length < most; length += 4) {
    const others = othersIn(side > 0 ? at + length + 1 : at - length - 4)
    if (others !== 0) return min(most, length + (side > 0 ? ctz(others) : clz(others) - 28))
  }
  return max(most, 0)
}

function flowSideways(side: i32, reach: i32): bool {
  const goalRow = pixelOf(mover.goalY)
  const row = pixelOf(mover.fallbackY)
  const start = pixelOf(mover.fallbackX)
  if (!isOnField(start, row) || !isOnField(start, goalRow)) return false
  const end = side < 0 ? max(start - reach - 1, -1) : min(start + reach, width)
  const beside = runOfOwnKind(row * width + start, side, side * (end - start) - 1)
  const skipped = row === goalRow ? beside : runOfOwnKind(goalRow * width + start, side, beside)
  for (let x = start + side * (skipped + 1); x !== end; x += side) {
    if (!isOwnKind(x, goalRow) && attempt(f32(x), mover.goalY)) return true
    if (isOwnKind(x, row)) continue
    if (row !== goalRow && attempt(f32(x), mover.fallbackY)) return true
    if (!isChannel(x, row)) break
  }
  return false
}

function sink(reach: i32): void {
  const x = mover.x
  for (let y = mover.y + 1, end = min(mover.y + reach, height); y < end; y++)
    if (!isOwnKind(x, y) && (attempt(f32(x), f32(y)) || !isChannel(x, y))) return
}

/** Makes `pull` a step of one pixel along the pull at a point. Returns whether there is any. */
function findDown(x: f32, y: f32): bool {
  findPull(pixelOf(x), pixelOf(y), gravity[mover.type], 1)
  const strength = larger(abs(pull[0]), abs(pull[1]))
  pull[0] /= strength
  pull[1] /= strength
  return strength >= WEAKEST_PULL
}

/** Walks from a point: across the pull to one side, or along it if `side` is 0. */
function followPull(fromX: f32, fromY: f32, side: f32, reach: i32): bool {
  const isCurved = hasRadialGravity || hasNewtonianGravity
  if (!findDown(fromX, fromY)) return false
  for (let step = 0, toX = fromX, toY = fromY, downX = pull[0], downY = pull[1]; step < reach; step++) {
    const lastX = downX
    const lastY = downY
    if (isCurved) {
      if (!findDown(toX, toY)) break
      downX = pull[0]
      downY = pull[1]
    }
    // Leaning into the change since the last step keeps the walk level in a curved field.
    toX += side === 0 ? downX : side * (downY * 2 - lastY)
    toY += side === 0 ? downY : -side * (downX * 2 - lastX)
    const x = pixelOf(toX)
    const y = pixelOf(toY)
    if (!isOnField(x, y)) break
    if (isOwnKind(x, y)) continue
    if (attempt(toX, toY)) return true
    if (!isChannel(x, y)) break
  }
  return false
}

function spreadInAnyPull(id: i32, side: i32, reach: i32): bool {
  findPull(mover.x, mover.y, gravity[mover.type], newtonianGravity[mover.type])
  if (!(abs(pull[0] * vx[id] + pull[1] * vy[id]) > abs(pull[0] * vy[id] - pull[1] * vx[id]))) return false
  if (!isOnField(pixelOf(mover.fallbackX), pixelOf(mover.fallbackY))) return false
  if (!followPull(mover.fallbackX, mover.fallbackY, f32(side), reach)) return false
  if (mover.type !== 0) followPull(xs[id], ys[id], 0, reach)
  return true
}

export function spread(id: i32, side: i32, usualReach: i32): bool {
  if (!(isPullPlain && vy[id] > abs(vx[id]))) return spreadInAnyPull(id, side, usualReach)
  const reach = hooks[mover.type] & FLOW_REACH ? host.flowReach(id, usualReach) : usualReach
  if (!flowSideways(side, reach)) return false
  if (mover.type !== 0) sink(reach)
  return true
}
