import { GROUND_MASK, ID_SHIFT, TYPE_MASK } from '../field/entry'
import { cellOf } from '../field/shape'
import { conductsCharge } from '../field/wall'
import type { Access } from '../movement/access'
import { LONG_FLOW } from '../movement/spreading'
import { STAGNANT } from '../particles/fields'
import { ANSWER_MASK, BLOCKED, DEPENDS } from '../registry/passage'
import type { State } from '../simulation/state'

/** The answer for a particle that may move even in still air. */
const UNSTEADY = -1
/** Under a stronger pull a blocked grain aims past the pixel below it. */
const STRONGEST_GRAVITY = 0.6
/** A weaker push, in pixels a frame, cannot throw a grain past its neighbours. */
const BURIED_PUSH = 0.25

/** Judges whether a particle would stay in its pixel. */
export function createFooting({ shape, settings, matter, walls, stores, tables }: State, { wallBars }: Access) {
  const { width, columns } = shape
  const { x: xs, vx, vy, flags } = stores.fields
  const { passage, falldown, gravity, advection, diffusion, loss } = tables

  /** Whether the pixel is blocked, and will be until something touches it. */
  function isShut(type: number, x: number, y: number) {
    const ground = matter[y * width + x] & GROUND_MASK
    const answer = passage[(type << ID_SHIFT) | ground] & ANSWER_MASK
    if (ground <= TYPE_MASK) return answer === BLOCKED
    if (conductsCharge(walls.kind[cellOf(columns, x, y)])) return false
    return answer !== DEPENDS && (answer === BLOCKED || wallBars(type, x, y))
  }

  const isRowShut = (type: number, x: number, y: number) =>
    isShut(type, x - 1, y) && isShut(type, x, y) && isShut(type, x + 1, y)

  function cannotFlow(type: number, x: number, y: number, side: number) {
    for (let column = x + side; Math.abs(column - x) <= LONG_FLOW; column += side) {
      const isChannel = (matter[y * width + column] & TYPE_MASK) === type
      if (isChannel && (matter[(y + 1) * width + column] & GROUND_MASK) === type) continue
      if (!isShut(type, column, y + 1) || !isShut(type, column, y)) return false
      if (!isChannel) break
    }
    return true
  }

  function isPlainlyFalling(type: number) {
    if (settings.gravityMode !== 'vertical' || settings.newtonianGravity) return false
    if (falldown[type] === 0 || (falldown[type] === 2 && settings.waterEqualisation)) return false
    const isCalm =
      Math.abs(diffusion[type]) <= gravity[type] / 4 && Math.abs(tables.collision[type] * loss[type]) <= 0.5
    return gravity[type] > 0 && gravity[type] <= STRONGEST_GRAVITY && isCalm
  }

  function pushToShift(id: number, type: number, x: number, y: number) {
    // In the open, a sideways push tilts a slide, or carries the grain over the edge of its pixel.
    if (!isShut(type, x - 1, y) || !isShut(type, x + 1, y))
      return Math.min(0.3 * gravity[type], 0.4 * (0.5 - Math.abs(xs[id] - x))) - Math.abs(diffusion[type])
    return isRowShut(type, x, y - 1) ? BURIED_PUSH : gravity[type] / 2
  }

  function isFixed(id: number, type: number) {
    const isPulled = gravity[type] !== 0 || (settings.newtonianGravity && tables.newtonianGravity[type] !== 0)
    return !isPulled && advection[type] === 0 && diffusion[type] === 0 && vx[id] === 0 && vy[id] === 0
  }

  /** The strongest wind in which it would neither fall nor slide. */
  function windWithstood(id: number, type: number, x: number, y: number) {
    if (isFixed(id, type)) return Number.POSITIVE_INFINITY
    if (!(flags[id] & STAGNANT) || !isPlainlyFalling(type) || !isRowShut(type, x, y + 1)) return UNSTEADY
    if (Math.abs(vx[id]) + Math.abs(vy[id]) > gravity[type] / 2) return UNSTEADY
    const push = pushToShift(id, type, x, y)
    return push > 0 ? push / Math.abs(advection[type]) : UNSTEADY
  }

  const canFlow = (id: number, type: number, x: number, y: number) =>
    falldown[type] === 2 && !isFixed(id, type) && !(cannotFlow(type, x, y, -1) && cannotFlow(type, x, y, 1))

  return { windWithstood, canFlow }
}
