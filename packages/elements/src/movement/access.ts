import { GROUND_MASK, ID_SHIFT, TYPE_MASK } from '../field/entry'
import { cellOf, isOnField } from '../field/shape'
import { bars, Wall } from '../field/wall'
import { ANSWER_MASK, answerOf, BLOCKED, DEPENDS, SHARE, SWAP } from '../registry/passage'
import { SOLID } from '../registry/traits'
import type { Host } from '../simulation/engine'
import type { State } from '../simulation/state'

export type Access = ReturnType<typeof createAccess>

/** Who may enter which pixel, with everything taken into account: the edge, the wall and the occupant's hook. */
export function createAccess({ shape, matter, walls, tables: { passage, traits, rules } }: State, { sim }: Host) {
  const { width, columns } = shape

  function wallBars(type: number, x: number, y: number) {
    const cell = cellOf(columns, x, y)
    return bars(walls.kind[cell], walls.charge[cell], traits[type])
  }

  /** A closed hole lets particles pile up in it, and not leave. */
  function isClosedHole(x: number, y: number) {
    const cell = cellOf(columns, x, y)
    return walls.kind[cell] === Wall.hole && walls.charge[cell] === 0
  }

  function askOccupant(type: number, entry: number) {
    const answer = answerOf(rules[entry & TYPE_MASK].admitsNow?.(sim, entry >>> ID_SHIFT, type), SWAP)
    return answer === DEPENDS ? BLOCKED : answer
  }

  /** `BLOCKED`, `SWAP` or `SHARE`. */
  function answer(type: number, x: number, y: number) {
    if (!isOnField(shape, x, y)) return BLOCKED
    const entry = matter[y * width + x]
    if ((entry & GROUND_MASK) > TYPE_MASK) {
      if (wallBars(type, x, y)) return BLOCKED
      if (isClosedHole(x, y) && !((traits[type] | traits[entry & TYPE_MASK]) & SOLID)) return SHARE
    }
    const usual = passage[(type << ID_SHIFT) | (entry & TYPE_MASK)] & ANSWER_MASK
    return usual === DEPENDS ? askOccupant(type, entry) : usual
  }

  return { answer, wallBars, isClosedHole }
}
