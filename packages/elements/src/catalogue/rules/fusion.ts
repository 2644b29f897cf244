import type { Rule, Simulation } from '../../index'
import { Type } from '../type'
import { FROM_FUSION } from './burning'
import { warm } from './particle'

const CHANCE = 1 / 5
/** Light with this `tmp` does not split hydrogen. */
const FUSION_LIGHT = 1

/** One link of the chain from hydrogen to metal. */
export interface Fusion {
  readonly tempAbove: number
  readonly pressureAbove: number
  readonly product: number
  /** It always gives off a neutron. It may add an electron, light of a spectrum, and plasma. */
  readonly electronChance?: number
  readonly light?: number
  readonly makesPlasma?: boolean
  /** The least and the most by which the product is hotter. Without it, all is as hot as can be. */
  readonly heat?: readonly [number, number]
  readonly addsPressure: number
}

/** The bit of a noble gas's `tmp` that marks it as made by fusion, or as ready for it. */
export const HAS_FUSED = 1
export const HOTTEST = 9999

export const isReadyToFuse = (sim: Simulation, id: number, x: number, y: number, fusion: Fusion) =>
  sim.fields.temp[id] > fusion.tempAbove && sim.air.pressureAt(x, y) > fusion.pressureAbove

export function emit(sim: Simulation, x: number, y: number, type: number, temp: number) {
  const id = sim.create(x, y, type, 'force')
  if (id !== undefined) sim.fields.temp[id] = temp
  return id
}

function emitLight(sim: Simulation, x: number, y: number, spectrum: number, temp: number) {
  const light = emit(sim, x, y, Type.PHOT, temp)
  if (light === undefined) return
  sim.fields.ctype[light] = spectrum
  sim.fields.tmp[light] = FUSION_LIGHT
}

function emitPlasma(sim: Simulation, nearX: number, nearY: number, fuel: number, temp: number) {
  const x = nearX + sim.random.between(-1, 1)
  const y = nearY + sim.random.between(-1, 1)
  const there = sim.typeAt(x, y)
  if (there !== Type.NONE && there !== fuel && sim.passageAt(x, y, Type.PLSM) === 'blocked') return
  const plasma = emit(sim, x, y, Type.PLSM, temp)
  if (plasma !== undefined) sim.fields.tmp[plasma] |= FROM_FUSION
}

/** Fuses a particle by chance, if it is hot and pressed enough. The rule returns whether it did. */
export const fusing =
  (fusion: Fusion): Rule<boolean> =>
  (sim, id, x, y) => {
    if (!isReadyToFuse(sim, id, x, y, fusion) || !sim.random.chance(CHANCE)) return false
    const { electronChance, light, heat } = fusion
    const fuel = sim.fields.type[id]
    const temp = heat ? sim.fields.temp[id] : HOTTEST
    if (!sim.replace(id, fusion.product)) return false

    emit(sim, x, y, Type.NEUT, temp)
    if (electronChance && sim.random.chance(electronChance)) emit(sim, x, y, Type.ELEC, temp)
    if (light) emitLight(sim, x, y, light, temp)
    if (fusion.makesPlasma) emitPlasma(sim, x, y, fuel, temp)
    sim.fields.temp[id] = temp
    if (heat) warm(sim, id, sim.random.between(heat[0], heat[1]))
    sim.air.addPressure(x, y, fusion.addsPressure)
    return true
  }
