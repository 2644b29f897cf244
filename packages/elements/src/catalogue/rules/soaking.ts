import type { Simulation } from '../../index'
import { Type } from '../type'

/** How readily a liquid gives up its water, from 500 for plain water to 0 for what holds none. */
export function wetnessOf(type: number) {
  if (type === Type.WATR || type === Type.DSTW || type === Type.FRZW) return 500
  return type === Type.CBNW ? 100 : type === Type.SLTW ? 50 : type === Type.PSTE ? 20 : 0
}

/** Takes the water out of a liquid, with a chance of its wetness in `odds`. Returns whether it did. */
export function soakUp(sim: Simulation, liquid: number, odds: number) {
  const type = sim.fields.type[liquid]
  const wetness = wetnessOf(type)
  if (wetness === 0 || !sim.random.chance(wetness / odds)) return false
  if (type === Type.CBNW) sim.changeType(liquid, Type.CO2)
  else if (type === Type.PSTE) sim.replace(liquid, Type.CLST)
  else if (type === Type.SLTW && sim.random.chance(1 / 4)) sim.changeType(liquid, Type.SALT)
  else sim.kill(liquid)
  return true
}
