import { GROUND_MASK, TYPE_MASK } from '../field/entry'
import { cellOf, isOnField, pixelOf } from '../field/shape'
import { Wall } from '../field/wall'
import { clamp } from '../limits'
import type { Kernel } from '../simulation/engine'
import type { Attempts } from './attempt'
import type { Move } from './move'

/** How many pixels a liquid travels through its own kind in a frame: as a rule, and when it is buried and stuck. */
export const LONG_FLOW = 30
export const SHORT_FLOW = 10

const WEAKEST_PULL = 0.0001

/** A liquid that cannot fall looks sideways through its own kind for a way on, and then sinks the same way. */
export function createSpreading({ state, sim, gravityAt }: Kernel, move: Move, { aimAt, attempt }: Attempts) {
  const { shape, settings, matter, walls } = state
  const { width, height, columns } = shape
  const { vx, vy } = state.stores.fields
  const { gravity, newtonianGravity, rules } = state.tables
  const down = { x: 0.5, y: 0.5 }

  /** Anything else is worth an attempt. */
  const isOwnKind = (x: number, y: number) => (matter[y * width + x] & GROUND_MASK) === move.type

  /** How many pixels in a line after `at` are of its own kind, up to `most`. The border always ends such a line. */
  function runOfOwnKind(at: number, stride: number, most: number) {
    const { type } = move
    let length = 0
    for (let next = at + stride; length < most && (matter[next] & GROUND_MASK) === type; next += stride) length++
    return length
  }

  function isChannel(x: number, y: number) {
    if ((matter[y * width + x] & TYPE_MASK) !== move.type) return false
    const wall = walls.kind[cellOf(columns, x, y)]
    return wall === Wall.none || wall === Wall.streamline
  }

  function flowSideways(side: number, reach: number) {
    const goalRow = pixelOf(move.goalY)
    const row = pixelOf(move.fallbackY)
    const start = pixelOf(move.fallbackX)
    if (!isOnField(shape, start, row) || !isOnField(shape, start, goalRow)) return false
    const end = side < 0 ? Math.max(start - reach - 1, -1) : Math.min(start + reach, width)
    const beside = runOfOwnKind(row * width + start, side, side * (end - start) - 1)
    const skipped = row === goalRow ? beside : runOfOwnKind(goalRow * width + start, side, beside)
    for (let x = start + side * (skipped + 1); x !== end; x += side) {
      if (!isOwnKind(x, goalRow)) {
        aimAt(x, move.goalY)
        if (attempt()) return true
      }
      if (isOwnKind(x, row)) continue
      aimAt(x, move.fallbackY)
      if (row !== goalRow && attempt()) return true
      if (!isChannel(x, row)) break
    }
    return false
  }

  function sink(reach: number) {
    const { x } = move
    for (let y = move.y + 1, end = Math.min(move.y + reach, height); y < end; y++) {
      if (isOwnKind(x, y)) continue
      aimAt(x, y)
      if (attempt() || !isChannel(x, y)) return
    }
  }

  /** Points `down` along the pull at the last point tried. Returns whether there is any. */
  function findDown() {
    const pull = gravityAt(pixelOf(move.toX), pixelOf(move.toY), gravity[move.type], 1)
    const strength = Math.max(Math.abs(pull.x), Math.abs(pull.y))
    down.x = pull.x / strength
    down.y = pull.y / strength
    return strength >= WEAKEST_PULL
  }

  /** Under a pull along one axis, passes its own kind in one go. Returns the steps that this took. */
  function skipAcrossPull(side: number, reach: number) {
    if (down.x !== 0 && down.y !== 0) return 0
    const dx = (side * down.y) | 0
    const dy = (-side * down.x) | 0
    const steps = runOfOwnKind(pixelOf(move.toY) * width + pixelOf(move.toX), dy * width + dx, reach)
    move.toX += steps * dx
    move.toY += steps * dy
    return steps
  }

  /** Goes on from the last point tried: across the pull to one side, or along it if `side` is 0. */
  function followPull(side: number, reach: number) {
    const isCurved = settings.gravityMode === 'radial' || settings.newtonianGravity
    if (!findDown()) return false
    for (let step = isCurved || side === 0 ? 0 : skipAcrossPull(side, reach); step < reach; step++) {
      const { x: lastX, y: lastY } = down
      if (isCurved && !findDown()) break
      // Leaning into the change since the last step keeps the walk level in a curved field.
      move.toX += side === 0 ? down.x : side * (2 * down.y - lastY)
      move.toY += side === 0 ? down.y : -side * (2 * down.x - lastX)
      const x = pixelOf(move.toX)
      const y = pixelOf(move.toY)
      if (!isOnField(shape, x, y)) break
      if (isOwnKind(x, y)) continue
      aimAt(move.toX, move.toY)
      if (attempt()) return true
      if (!isChannel(x, y)) break
    }
    return false
  }

  function spreadInAnyPull(id: number, side: number, reach: number) {
    const { x, y } = gravityAt(move.x, move.y, gravity[move.type], newtonianGravity[move.type])
    if (!(Math.abs(x * vx[id] + y * vy[id]) > Math.abs(x * vy[id] - y * vx[id]))) return false
    aimAt(move.fallbackX, move.fallbackY)
    if (!isOnField(shape, pixelOf(move.toX), pixelOf(move.toY)) || !followPull(side, reach)) return false
    if (move.type !== 0) followPull(0, reach)
    return true
  }

  function reachOf(id: number, usual: number) {
    const chosen = rules[move.type].flowReach?.(sim, id)
    return chosen === undefined ? usual : clamp(chosen, 1, LONG_FLOW) | 0 || usual
  }

  return (id: number, side: number, usualReach: number) => {
    const fallsStraight = settings.gravityMode === 'vertical' && !settings.newtonianGravity && vy[id] > Math.abs(vx[id])
    if (!fallsStraight) return spreadInAnyPull(id, side, usualReach)
    const reach = reachOf(id, usualReach)
    if (!flowSideways(side, reach)) return false
    if (move.type !== 0) sink(reach)
    return true
  }
}
