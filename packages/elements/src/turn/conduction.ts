import { ID_SHIFT, TYPE_MASK } from '../field/entry'
import { HEAT_BLOCKED } from '../field/wall-grid'
import { clamp, clampTemperature } from '../limits'
import { IGNORES_AMBIENT_HEAT, INSULATES } from '../registry/traits'
import type { Kernel } from '../simulation/engine'
import { createHeatWeight } from './heat-weight'

/** With sleep on, neighbours that are on average within this many kelvin of a particle have nothing to share with it. */
export const EVEN_HEAT = 0.001

/** How heat passes between particles, and between a particle and the air. */
export function createConduction({ state, sim, waking: { stir }, gravityAt }: Kernel) {
  const { settings, matter, air, random } = state
  const { width } = state.shape
  const { watch } = state.sleep
  const { temp } = state.stores.fields
  const { traits, rules, heatWeight, conductionOdds } = state.tables
  const weightOf = createHeatWeight(state, sim)
  const around = Int32Array.of(-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1)
  const pass = { tolerance: 0.5, isUpPlain: true }

  function offsetUp(x: number, y: number) {
    const up = gravityAt(x, y, -2, -2)
    return clamp(Math.round(up.y), -1, 1) * width + clamp(Math.round(up.x), -1, 1)
  }

  /** Warm liquid rises, by trading temperatures with its own kind. */
  function convect(id: number, type: number, x: number, y: number) {
    const at = y * width + x
    const above = at + (pass.isUpPlain ? -width : offsetUp(x, y))
    if ((matter[above] & TYPE_MASK) !== type) return
    const other = matter[above] >>> ID_SHIFT
    const warmer = temp[id]
    if (warmer - temp[other] <= pass.tolerance || rules[type].convectsNow?.(sim, id) === false) return
    temp[id] = temp[other]
    temp[other] = warmer
    stir(at)
    stir(above)
  }

  function shareWithAir(id: number, type: number, cell: number) {
    const weight = weightOf(id, type)
    const heat = Math.min(0.04, 0.4 * weight) * (air.temperature[cell] - temp[id])
    temp[id] = clampTemperature(temp[id] + heat / weight)
    air.temperature[cell] = clampTemperature(air.temperature[cell] - heat)
  }

  // These two loops treat an empty pixel as the particle with id 0, which is no entity. In a gas, a branch on
  // whether a pixel is empty would be guessed wrong half of the time.

  function spreadFrom(id: number, at: number) {
    const shared = temp[id]
    stir(at)
    for (let place = 0; place < 8; place++) {
      const near = at + around[place]
      const entry = matter[near]
      if (traits[entry & TYPE_MASK] & INSULATES) continue
      temp[entry >>> ID_SHIFT] = shared
      if (watch[near] !== 0 && entry >>> ID_SHIFT !== 0) stir(near)
    }
  }

  /** The slow way, for where a hook has a say in who takes part. */
  function shareWithChosen(id: number, type: number, at: number) {
    const ownWeight = weightOf(id, type)
    let weights = ownWeight
    let surplus = 0
    let unevenness = 0
    let chosen = 0
    for (let place = 0; place < 8; place++) {
      const entry = matter[at + around[place]]
      const weight = weightOf(entry >>> ID_SHIFT, entry & TYPE_MASK)
      if (weight === 0 || rules[type].keepsHeatFrom?.(sim, id, entry >>> ID_SHIFT) === true) continue
      chosen |= 1 << place
      weights += weight
      const heat = weight * (temp[entry >>> ID_SHIFT] - temp[id])
      surplus += heat
      unevenness += Math.abs(heat)
    }
    if (unevenness <= pass.tolerance * (weights - ownWeight)) return
    temp[id] = clampTemperature(temp[id] + surplus / weights)
    stir(at)
    for (let place = 0; place < 8; place++) {
      if ((chosen & (1 << place)) === 0) continue
      temp[matter[at + around[place]] >>> ID_SHIFT] = temp[id]
      stir(at + around[place])
    }
  }

  /** The particle and all that conduct around it take their mean temperature. */
  function shareWithNeighbours(id: number, type: number, at: number) {
    const own = temp[id]
    let weights = heatWeight[type]
    let surplus = 0
    let unevenness = 0
    for (let place = 0; place < 8; place++) {
      const entry = matter[at + around[place]]
      const weight = heatWeight[entry & TYPE_MASK]
      const heat = weight * (temp[entry >>> ID_SHIFT] - own)
      weights += weight
      surplus += heat
      unevenness += Math.abs(heat)
    }
    if (unevenness <= pass.tolerance * (weights - heatWeight[type])) return
    if (rules[type].keepsHeatFrom || Number.isNaN(weights)) return shareWithChosen(id, type, at)
    temp[id] = clampTemperature(own + surplus / weights)
    spreadFrom(id, at)
  }

  const declines = (id: number, type: number) =>
    weightOf(id, type) === 0 || rules[type].conductsNow?.(sim, id) === false

  return {
    /** Reads the settings, once for a whole pass. */
    prepare() {
      pass.tolerance = settings.sleep ? EVEN_HEAT : 0
      pass.isUpPlain = settings.gravityMode === 'vertical' && !settings.newtonianGravity
    },

    convect,

    /** Returns whether the particle conducts in this frame. */
    conduct(id: number, type: number, at: number, cell: number) {
      if ((random.bits() & 0xffff) >= conductionOdds[type] || declines(id, type)) {
        if (settings.ambientHeat && air.heatBlocked[cell] < HEAT_BLOCKED) air.heatBlocked[cell]++
        return false
      }
      if (settings.ambientHeat && !(traits[type] & IGNORES_AMBIENT_HEAT)) shareWithAir(id, type, cell)
      shareWithNeighbours(id, type, at)
      return true
    },
  }
}
