import type { BuiltInElement, Rule } from '../../index'
import { coalLook, isUnlit, smoulder } from '../rules/smouldering'
import { Type } from '../type'

const CRUSHED_ABOVE = 4.3
const PRESSURE_MARGIN = 0.5
/** Once `tmp` is below this, it counts down to the break. */
const SOUND = 40

const crumble: Rule<boolean> = (sim, id, x, y) => {
  const { tmp } = sim.fields
  if (tmp[id] <= 0) return sim.changeType(id, Type.BCOL)
  if (tmp[id] < SOUND) tmp[id]--
  else if (tmp[id] > SOUND && sim.air.pressureAt(x, y) > CRUSHED_ABOVE) tmp[id] = SOUND - 1
  return false
}

const isSound: Rule<boolean> = ({ fields, air }, id, x, y) =>
  fields.tmp[id] >= SOUND && air.pressureAt(x, y) < CRUSHED_ABOVE - PRESSURE_MARGIN

export const coal: BuiltInElement = {
  identifier: 'COAL',
  type: Type.COAL,
  description: 'Burns slowly and for long. Pressure breaks it up.',
  color: 0x222222,
  state: 'solid',
  hardness: 18,
  photonReflectWavelengths: 0x00000000,
  heatConduct: 200,
  starts: { life: 110, tmp: 50 },

  update: (sim, id, x, y) => smoulder(sim, id, x, y) || crumble(sim, id, x, y),
  rest: { when: (sim, id, x, y) => isUnlit(sim, id) && isSound(sim, id, x, y), pressureDrift: PRESSURE_MARGIN },
  graphics: coalLook,
}
