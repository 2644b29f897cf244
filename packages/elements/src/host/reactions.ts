import { ID_SHIFT, TYPE_COUNT, TYPE_MASK } from '../../kernel/shared/entry'
import { type CompiledReaction, UNCHANGED } from '../registry/tables'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'

/** Returns what runs the first reaction that fires between a particle and a partner, and tells if the turn is over. */
export function createMeeting({ random, tables: { reactions, reactionChance } }: State, sim: Simulation) {
  function apply({ becomes, otherBecomes, effect }: CompiledReaction, id: number, other: number) {
    sim.wake(other)
    if (otherBecomes !== UNCHANGED) sim.changeType(other, otherBecomes)
    if (becomes !== UNCHANGED) sim.changeType(id, becomes)
    return effect?.(sim, id, other) === true
  }

  return (id: number, type: number, entry: number, distance: number) => {
    const candidates = reactions[type]
    const other = entry >>> ID_SHIFT
    const hasBeenDrawn = reactionChance[type * TYPE_COUNT + (entry & TYPE_MASK)] < 1
    for (let place = 0; place < candidates.length; place++) {
      const reaction = candidates[place]
      if (!reaction.isPartner[entry & TYPE_MASK] || reaction.reach < distance) continue
      if (!(hasBeenDrawn || reaction.chance === 1 || random.chance(reaction.chance))) continue
      if (reaction.when === undefined || reaction.when(sim, id, other) === true) return apply(reaction, id, other)
    }
    return false
  }
}
