import { idIn, isOnField } from '../field/places'
import { isClosedHole, wallBars } from '../field/walls'
import * as host from '../host'
import { matter, width } from '../memory/grids'
import { passage, traits } from '../memory/tables'
import { ANSWER_MASK, BLOCKED, DEPENDS, SHARE } from '../shared/answers'
import { FENCED, GROUND_MASK, ID_SHIFT, TYPE_MASK } from '../shared/entry'
import { SOLID } from '../shared/traits'

/** Who may enter a pixel, with the edge, the wall and the occupant's hook taken into account. Never `DEPENDS`. */
export function answerAt(type: i32, x: i32, y: i32): i32 {
  if (!isOnField(x, y)) return BLOCKED
  const entry = matter[y * width + x]
  if (entry & FENCED) {
    if (wallBars(type, x, y)) return BLOCKED
    if (isClosedHole(x, y) && !((traits[type] | traits[entry & TYPE_MASK]) & SOLID)) return SHARE
  }
  const usual = passage[(type << ID_SHIFT) | (entry & TYPE_MASK)] & ANSWER_MASK
  return usual === DEPENDS ? host.admitsNow(idIn(entry), type) : usual
}

/** What the table says of a pixel on the field. It has `CAREFUL` added if that is not the whole answer. */
export function usualAnswerAt(type: i32, at: i32): i32 {
  return passage[(type << ID_SHIFT) | (matter[at] & GROUND_MASK)]
}
