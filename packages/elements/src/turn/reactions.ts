import { ID_SHIFT, TYPE_COUNT, TYPE_MASK } from '../field/entry'
import { type CompiledReaction, UNCHANGED } from '../registry/tables'
import { ENERGY } from '../registry/traits'
import type { Kernel } from '../simulation/engine'

/** Lets a particle react with each partner in reach, column by column. */
export function createReactions({ state, sim, lifecycle, waking: { stir } }: Kernel) {
  const { matter, random } = state
  const { width } = state.shape
  const { type: types } = state.stores.fields
  const { traits, partners, reactions, reactionReach } = state.tables

  function fires({ chance, when }: CompiledReaction, id: number, other: number) {
    return (chance === 1 || random.chance(chance)) && (when === undefined || when(sim, id, other) === true)
  }

  function apply({ becomes, otherBecomes, effect }: CompiledReaction, id: number, other: number) {
    if (otherBecomes !== UNCHANGED) lifecycle.changeType(other, otherBecomes)
    if (becomes !== UNCHANGED) lifecycle.changeType(id, becomes)
    return effect?.(sim, id, other) === true
  }

  function meet(id: number, type: number, near: number, distance: number) {
    const entry = matter[near]
    const candidates = reactions[type]
    for (let place = 0; place < candidates.length; place++) {
      const reaction = candidates[place]
      if (!reaction.isPartner[entry & TYPE_MASK] || reaction.reach < distance) continue
      if (!fires(reaction, id, entry >>> ID_SHIFT)) continue
      stir(near)
      return apply(reaction, id, entry >>> ID_SHIFT)
    }
    return false
  }

  function isInRow(row: number, middle: number) {
    const near = partners[row + (matter[middle - 1] & TYPE_MASK)] | partners[row + (matter[middle + 1] & TYPE_MASK)]
    const far = partners[row + (matter[middle - 2] & TYPE_MASK)] | partners[row + (matter[middle + 2] & TYPE_MASK)]
    return near | far | partners[row + (matter[middle] & TYPE_MASK)]
  }

  /** Most particles have none, and a scan with no branch finds that out soonest. It knows reaches up to 2. */
  function mayHavePartner(type: number, at: number) {
    const reach = reactionReach[type]
    let found = 0
    for (let dy = -reach; dy <= reach; dy++) found |= isInRow(type * TYPE_COUNT, at + dy * width)
    return found !== 0 || reach > 2
  }

  /** Returns whether the turn is over. */
  function react(id: number, type: number, at: number) {
    const reach = reactionReach[type]
    const row = type * TYPE_COUNT
    for (let dx = -reach; dx <= reach; dx++)
      for (let dy = -reach, near = at - reach * width + dx; dy <= reach; dy++, near += width) {
        const partnerReach = partners[row + (matter[near] & TYPE_MASK)]
        if (partnerReach === 0) continue
        const distance = Math.max(Math.abs(dx), Math.abs(dy))
        if (distance > partnerReach || (distance === 0 && !(traits[type] & ENERGY))) continue
        if (meet(id, type, near, distance)) return true
        if (types[id] !== type) return false
      }
    return false
  }

  return { mayHavePartner, react }
}
