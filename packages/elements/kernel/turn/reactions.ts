import { typesIn } from '../field/places'
import * as host from '../host'
import { matter, width } from '../memory/grids'
import { types } from '../memory/particles'
import { partners, partnersPresent, reactionChance, reactionReach, traits } from '../memory/tables'
import { chance } from '../random'
import { TYPE_COUNT, TYPE_MASK } from '../shared/entry'
import { ENERGY } from '../shared/traits'

/** The longest reach that two loads of four pixels span. */
const QUICK_REACH = 3

function foreignIn(entries: v128, own: v128): v128 {
  const found = typesIn(entries)
  return v128.andnot(found, i32x4.eq(found, own))
}

/** Most particles have only their own kind in reach, or nothing, and a scan with no branch finds that out soonest. */
export function mayHavePartner(type: i32, at: i32): bool {
  if (partnersPresent[type] === 0) return false
  const reach = reactionReach[type]
  if (reach > QUICK_REACH || partners[type * TYPE_COUNT + type] !== 0) return true
  const own = i32x4.splat(type)
  let foreign = i32x4.splat(0)
  for (let middle = at - reach * width; middle <= at + reach * width; middle += width) {
    foreign = v128.or(foreign, foreignIn(matter.four(middle - reach), own))
    if (reach > 1) foreign = v128.or(foreign, foreignIn(matter.four(middle + reach - 3), own))
  }
  return v128.any_true(foreign)
}

/** Lets a particle react with each partner in reach, column by column. Returns whether the turn is over. */
export function react(id: i32, type: i32, at: i32): bool {
  const reach = reactionReach[type]
  for (let dx = -reach; dx <= reach; dx++)
    for (let dy = -reach, near = at - reach * width + dx; dy <= reach; dy++, near += width) {
      const pair = type * TYPE_COUNT + (matter[near] & TYPE_MASK)
      if (partners[pair] === 0) continue
      const distance = max(abs(dx), abs(dy))
      if (distance > partners[pair] || (distance === 0 && !(traits[type] & ENERGY))) continue
      if (reactionChance[pair] < 1 && !chance(reactionChance[pair])) continue
      if (host.meet(id, type, matter[near], distance)) return true
      if (types[id] !== type) return false
    }
  return false
}
