import type { ElementRules, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { COAL_BURNS_BELOW } from './burning'
import { setColour, tint } from './colour'
import { spawnNear } from './neighbours'
import { clamp } from './particle'

export const isUnlit = ({ fields }: Simulation, id: number) => fields.life[id] >= COAL_BURNS_BELOW

/** Coal has its fuel in `life`, and the highest temperature that it has had in `tmp2`. */
export const smoulder: Rule<boolean> = (sim, id, x, y) => {
  const { life, temp, tmp2 } = sim.fields
  if (life[id] <= 0) {
    sim.replace(id, Type.FIRE)
    return true
  }
  if (temp[id] > tmp2[id]) tmp2[id] = temp[id]
  if (isUnlit(sim, id)) return false
  life[id]--
  spawnNear(sim, x, y, Type.FIRE)
  return false
}

/** Coal stays grey with ash once it has been hot, and glows while it is. */
export const coalLook: ElementRules['graphics'] = ({ fields: { temp, tmp2 } }, id, look) => {
  const grey = clamp(look.red + Math.trunc((tmp2[id] - 295.15) / 3), look.green, 170)
  setColour(look, grey * 0x010101)
  if (temp[id] <= 395.15) return
  const angle = (Math.PI / 500) * Math.trunc(Math.min(200, temp[id] - 395.15))
  tint(look, 226 * Math.sin(angle), -34 * Math.sin(4.55 * angle), -64 * Math.sin(2.22 * angle))
}
