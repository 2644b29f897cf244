import { ID_SHIFT } from '../../kernel/shared/entry'
import { ENERGY, YIELDS_ENTRY } from '../../kernel/shared/traits'
import type { Kernel } from '../kernel/kernel'
import type { State } from '../simulation/state'

/** The two rare cases in which the kernel's own upkeep of the layers is not enough. */
export function createLayerRepairs(
  { matter, energy, covered, pool, stores, tables: { traits } }: State,
  { placeOf, enter, relocate }: Kernel,
) {
  const { type: types, x: xs, y: ys } = stores.fields
  const { indexOf } = stores
  const { entityAt } = pool
  const heirs: number[] = []

  const hasLostAboveIndex = (at: number, index: number) =>
    pool.recent().some((freed) => freed > index && placeOf(entityAt[freed]) === at)

  return {
    /**
     * For straight after ageing, which Powder Toy does in one sweep with the rebuild: a particle that yields its entry
     * gets it after all, if those that covered it have died and had lower indexes.
     */
    uncoverBehindDead() {
      if (pool.recentCount === 0) return
      for (let place = 0; place < covered.count(); place++) {
        const id = entityAt[covered.items[place]]
        if (traits[types[id]] & YIELDS_ENTRY && matter[placeOf(id)] >>> ID_SHIFT === 0) heirs.push(id)
      }
      if (heirs.length === 0) return
      for (const id of heirs.splice(0).sort((a, b) => indexOf[b] - indexOf[a]))
        if (!hasLostAboveIndex(placeOf(id), indexOf[id])) enter(id)
    },

    /** For when an element may have changed from matter to energy, or back. */
    reenter(type: number) {
      const formerLayer = traits[type] & ENERGY ? matter : energy
      pool.visit(pool.live, (id) => {
        if (types[id] === type && formerLayer[placeOf(id)] >>> ID_SHIFT === id) relocate(id, xs[id], ys[id])
      })
    },
  }
}
