import { ENERGY, YIELDS_ENTRY } from '../registry/traits'
import type { State } from '../simulation/state'
import type { Waking } from '../sleep/waking'
import { FENCED, ID_SHIFT } from './entry'
import { pixelOf } from './shape'

export type Layers = ReturnType<typeof createLayers>

/**
 * Keeps the two layers true as particles come, go and move. A pixel's entry names one particle. The others in that
 * pixel are remembered as covered, which spares a rebuild of the whole field in every frame.
 */
export function createLayers(state: State, { touch, irradiate }: Waking) {
  const { matter, energy, covered } = state
  const { width } = state.shape
  const { type: types, x: xs, y: ys } = state.stores.fields
  const { indexOf } = state.stores
  const { entityAt } = state.pool
  const { traits } = state.tables

  const placeOf = (id: number) => pixelOf(ys[id]) * width + pixelOf(xs[id])
  const layerOf = (id: number) => (traits[types[id]] & ENERGY ? energy : matter)

  /** Gives the particle the entry of the pixel that it is in. */
  function enter(id: number) {
    const at = placeOf(id)
    const layer = layerOf(id)
    const holder = layer[at] >>> ID_SHIFT
    if (layer === matter) touch(at)
    else irradiate(at)
    if (holder !== 0 && holder !== id) covered.add(indexOf[holder])
    layer[at] = (id << ID_SHIFT) | (layer[at] & FENCED) | types[id]
  }

  /** Empties the particle's entry, if it holds one. */
  function leave(id: number) {
    const at = placeOf(id)
    if (matter[at] >>> ID_SHIFT === id) {
      touch(at)
      matter[at] &= FENCED
    } else if (energy[at] >>> ID_SHIFT === id) energy[at] = 0
  }

  /** Puts a particle at a point of the field, whatever is there. */
  function relocate(id: number, x: number, y: number) {
    leave(id)
    xs[id] = x
    ys[id] = y
    enter(id)
  }

  function outranks(id: number, holder: number) {
    const yields = (traits[types[id]] & YIELDS_ENTRY) !== 0
    const holderYields = (traits[types[holder]] & YIELDS_ENTRY) !== 0
    if (yields !== holderYields) return holderYields
    return yields ? indexOf[id] < indexOf[holder] : indexOf[id] > indexOf[holder]
  }

  function staysCovered(index: number) {
    const id = entityAt[index]
    if (types[id] === 0) return false
    const holder = layerOf(id)[placeOf(id)] >>> ID_SHIFT
    if (holder === id) return false
    if (holder !== 0 && !outranks(id, holder)) return true
    enter(id)
    return false
  }

  /** Hands each shared pixel to its highest index, and each vacated one to a particle that is still there. */
  const rebuild = () => covered.keep(staysCovered)

  function hasLostAboveIndex(at: number, index: number) {
    return state.pool.recent().some((freed) => freed > index && placeOf(entityAt[freed]) === at)
  }

  /**
   * For straight after ageing, which Powder Toy does in one sweep with the rebuild: a particle that yields its entry
   * gets it after all, if those that covered it have died and had lower indexes.
   */
  function uncoverBehindDead() {
    if (state.pool.recentCount === 0) return
    const heirs: number[] = []
    for (let place = 0; place < covered.length; place++) {
      const id = entityAt[covered.items[place]]
      if (traits[types[id]] & YIELDS_ENTRY && matter[placeOf(id)] >>> ID_SHIFT === 0) heirs.push(id)
    }
    for (const id of heirs.sort((a, b) => indexOf[b] - indexOf[a]))
      if (!hasLostAboveIndex(placeOf(id), indexOf[id])) enter(id)
  }

  /** For when an element may have changed from matter to energy, or back. */
  function reenter(type: number) {
    state.pool.visit(state.pool.live, (id) => {
      const formerLayer = layerOf(id) === matter ? energy : matter
      if (types[id] === type && formerLayer[placeOf(id)] >>> ID_SHIFT === id) relocate(id, xs[id], ys[id])
    })
  }

  return { placeOf, enter, leave, relocate, rebuild, uncoverBehindDead, reenter }
}
