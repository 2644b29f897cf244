import { GROUND_MASK, ID_SHIFT, TYPE_MASK } from '../field/entry'
import { cellOf, isOnField, pixelOf } from '../field/shape'
import { Wall } from '../field/wall'
import { ANSWER_MASK, BLOCKED, DEPENDS, SWAP } from '../registry/passage'
import type { Kernel } from '../simulation/engine'
import { type Move, wrap } from './move'

/** A particle that goes this far in a frame looks along its way, in strides of this length. */
const STRIDE = 2
const TOP_SPEED = 10000

/** Sets the goal and the fallback of the move. */
export function createAim({ state, access, pulse }: Kernel, move: Move) {
  const { shape, settings, matter, walls } = state
  const { x: xs, y: ys, vx, vy } = state.stores.fields
  const { passage, rules } = state.tables

  function isStoppedAt(x: number, y: number) {
    if (!isOnField(shape, x, y)) return true
    const ground = matter[y * shape.width + x] & GROUND_MASK
    const usual = passage[(move.type << ID_SHIFT) | ground]
    if (ground & TYPE_MASK && rules[move.type].stopsAtMatter) return true
    if (move.isPlain && usual <= SWAP) return usual === BLOCKED

    const answer = access.answer(move.type, x, y)
    const wall = walls.kind[cellOf(shape.columns, x, y)]
    if (answer === BLOCKED || ((usual & ANSWER_MASK) === DEPENDS && answer === SWAP)) return true
    if (wall === Wall.absorbing || access.isClosedHole(x, y) !== access.isClosedHole(move.x, move.y)) return true
    if (wall === Wall.detector) pulse(x >> 2, y >> 2)
    return false
  }

  function setGoal(x: number, y: number) {
    const loops = settings.edgeMode === 'loop'
    move.goalX = loops ? wrap(Math.fround(x), shape.width) : Math.fround(x)
    move.goalY = loops ? wrap(Math.fround(y), shape.height) : Math.fround(y)
  }

  function trace(id: number) {
    const speed = Math.max(Math.abs(vx[id]), Math.abs(vy[id]))
    if (speed > TOP_SPEED) {
      vx[id] *= TOP_SPEED / speed
      vy[id] *= TOP_SPEED / speed
    }
    const length = Math.min(speed, TOP_SPEED)
    const strideX = (STRIDE * vx[id]) / length
    const strideY = (STRIDE * vy[id]) / length
    for (let strides = 1; ; strides++) {
      const isLast = STRIDE * strides >= length
      setGoal(xs[id] + (isLast ? vx[id] : strides * strideX), ys[id] + (isLast ? vy[id] : strides * strideY))
      if (isLast || isStoppedAt(pixelOf(move.goalX), pixelOf(move.goalY))) break
    }
    move.fallbackX = Math.fround(move.goalX - strideX)
    move.fallbackY = Math.fround(move.goalY - strideY)
  }

  return (id: number) => {
    if (Math.abs(vx[id]) >= STRIDE || Math.abs(vy[id]) >= STRIDE) return trace(id)
    move.fallbackX = xs[id]
    move.fallbackY = ys[id]
    move.goalX = Math.fround(xs[id] + vx[id])
    move.goalY = Math.fround(ys[id] + vy[id])
  }
}
