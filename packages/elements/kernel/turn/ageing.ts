import { placeOf } from '../field/places'
import { isInStasis } from '../field/walls'
import * as host from '../host'
import { matter, width } from '../memory/grids'
import { counters } from '../memory/layout'
import { awake, entityAt, life, types } from '../memory/particles'
import { traits } from '../memory/tables'
import { END_WORD } from '../shared/codes'
import { FENCED } from '../shared/entry'
import { EXISTS, LIFE_COUNTS_DOWN, LIFE_KILLS, LIFE_KILLS_AT_ZERO } from '../shared/traits'

function age(id: i32): void {
  const has = traits[types[id]]
  const countsDown = (has & LIFE_COUNTS_DOWN) !== 0 && life[id] > 0
  if (has & EXISTS) {
    if (!countsDown && !(has & LIFE_KILLS)) return
    const at = placeOf(id)
    if (matter[at] & FENCED && isInStasis(at % width, at / width)) return
    if (countsDown) life[id] -= 1
    if (life[id] > 0 || !(has & (LIFE_KILLS | LIFE_KILLS_AT_ZERO))) return
  }
  if (types[id] !== 0) host.kill(id)
}

/** Counts lives down, before any particle has its turn. A particle with a life to count is never asleep. */
export function ageAll(): void {
  for (let word = 0; word < counters[END_WORD]; word++)
    for (let left = awake[word]; left !== 0; left &= left - 1) age(entityAt[(word << 5) + ctz(left)])
}
