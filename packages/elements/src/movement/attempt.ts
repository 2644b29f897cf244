import { GROUND_MASK, ID_SHIFT } from '../field/entry'
import { pixelOf } from '../field/shape'
import { BLOCKED, SWAP } from '../registry/passage'
import type { Kernel } from '../simulation/engine'
import { createCarefulAttempt } from './careful-attempt'
import type { Move } from './move'

export type Attempts = ReturnType<typeof createAttempts>

/** All movement is made of attempts to go to a point. Each returns whether the move is over: made, or fatal. */
export function createAttempts(kernel: Kernel, move: Move) {
  const { shape, matter, stores, tables } = kernel.state
  const { width, height } = shape
  const { type: types, x: xs, y: ys } = stores.fields
  const { passage } = tables
  const { touch } = kernel.waking
  const attemptCarefully = createCarefulAttempt(kernel, move)

  /** Makes the particle the mover, as it is now. */
  function track(id: number) {
    move.id = id
    move.type = types[id]
    move.x = pixelOf(xs[id])
    move.y = pixelOf(ys[id])
    move.isPlain = (matter[move.y * width + move.x] | 0) === ((id << ID_SHIFT) | move.type)
  }

  function trade(x: number, y: number) {
    const { id } = move
    const from = move.y * width + move.x
    const to = y * width + x
    const entry = matter[to]
    touch(from)
    touch(to)
    if (entry !== 0) {
      xs[entry >>> ID_SHIFT] = xs[id]
      ys[entry >>> ID_SHIFT] = ys[id]
    }
    matter[to] = matter[from]
    matter[from] = entry
    xs[id] = move.toX
    ys[id] = move.toY
    move.x = x
    move.y = y
  }

  function attempt() {
    const x = pixelOf(move.toX)
    const y = pixelOf(move.toY)
    if (x === move.x && y === move.y) {
      xs[move.id] = move.toX
      ys[move.id] = move.toY
      return true
    }
    if (move.isPlain && x >= 0 && y >= 0 && x < width && y < height) {
      const answer = passage[(move.type << ID_SHIFT) | (matter[y * width + x] & GROUND_MASK)]
      if (answer === BLOCKED) return false
      if (answer === SWAP) {
        trade(x, y)
        return true
      }
    }
    const isOver = attemptCarefully()
    track(move.id)
    return isOver || move.type === 0
  }

  /** Small enough to be inlined everywhere, which keeps its fractions off the heap. */
  function aimAt(x: number, y: number) {
    move.toX = Math.fround(x)
    move.toY = Math.fround(y)
  }

  return { track, aimAt, attempt }
}
