import { TYPE_MASK } from '../field/entry'
import { pixelOf } from '../field/shape'
import { STAGNANT } from '../particles/fields'
import type { Kernel } from '../simulation/engine'
import type { Attempts } from './attempt'
import { createEqualising } from './equalising'
import type { Move } from './move'
import { createSpreading, LONG_FLOW, SHORT_FLOW } from './spreading'

const SLOWEST_SLIDE = 0.01
const EQUALISING_CHANCE = 1 / 200

/** How powders and liquids move: straight on, or else along one axis, down a slope, or through their own kind. */
export function createFalling(kernel: Kernel, move: Move, attempts: Attempts) {
  const { shape, settings, matter, random } = kernel.state
  const { width } = shape
  const { vx, vy, flags } = kernel.state.stores.fields
  const { falldown, collision } = kernel.state.tables
  const { aimAt, attempt } = attempts
  const spread = createSpreading(kernel, move, attempts)
  const equalise = createEqualising(kernel, move)

  function isAmongItsOwn() {
    const { type } = move
    const at = move.y * width + move.x
    const above = at - width
    const below = at + width
    const unlike =
      (matter[above - 1] ^ type) |
      (matter[above] ^ type) |
      (matter[above + 1] ^ type) |
      (matter[at - 1] ^ type) |
      (matter[at + 1] ^ type) |
      (matter[below - 1] ^ type) |
      (matter[below] ^ type) |
      (matter[below + 1] ^ type)
    return (unlike & TYPE_MASK) === 0
  }

  function goAlongOneAxis() {
    aimAt(move.goalX, move.fallbackY)
    if (pixelOf(move.goalX) !== move.x && attempt()) return true
    aimAt(move.fallbackX, move.goalY)
    return pixelOf(move.goalY) !== move.y && attempt()
  }

  /** Tries the velocity turned by 45° to one side, and then to the other. */
  function slide(id: number, side: number) {
    if (!(Math.abs(vx[id]) > SLOWEST_SLIDE || Math.abs(vy[id]) > SLOWEST_SLIDE)) return false
    const turnedX = vx[id] - side * vy[id]
    const turnedY = vy[id] + side * vx[id]
    const scale = 1 / Math.max(Math.abs(turnedX), Math.abs(turnedY))
    aimAt(move.fallbackX + turnedX * scale, move.fallbackY + turnedY * scale)
    if (attempt()) return true
    aimAt(move.fallbackX + side * turnedY * scale, move.fallbackY - side * turnedX * scale)
    return attempt()
  }

  function getAround(id: number, wasStagnant: boolean) {
    const side = (random.bits() & 2) - 1
    const canFallBack = pixelOf(move.fallbackX) !== move.x || pixelOf(move.fallbackY) !== move.y
    const isBuried = isAmongItsOwn()
    if ((canFallBack || !isBuried) && slide(id, side)) return true
    if (falldown[move.type] === 2 && spread(id, side, wasStagnant && isBuried ? SHORT_FLOW : LONG_FLOW)) return true
    aimAt(move.fallbackX, move.fallbackY)
    return canFallBack && attempt()
  }

  return (id: number, wasStagnant: boolean) => {
    const { type } = move
    if (settings.waterEqualisation && falldown[type] === 2 && random.chance(EQUALISING_CHANCE) && equalise(id)) return
    aimAt(move.goalX, move.goalY)
    if (attempt()) return
    if (!goAlongOneAxis() && !getAround(id, wasStagnant)) flags[id] |= STAGNANT
    vx[id] *= collision[type]
    vy[id] *= collision[type]
  }
}
