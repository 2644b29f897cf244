import type { BuiltInElement } from '../../index'
import { tint } from '../rules/colour'
import { restsWhenOff, settingOfPump } from '../rules/pumping'
import { brightnessOf, SWITCHED_ON, spreadSwitching } from '../rules/switching'
import { Type } from '../type'

const MASS_PER_DEGREE = 0.2

export const gravityPump: BuiltInElement = {
  identifier: 'GPMP',
  type: Type.GPMP,
  description: 'While on, pulls or pushes by its temperature in Celsius.',
  color: 0x0a3b3b,
  menuSection: 'powered',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  starts: { life: 10 },

  update(sim, id, x, y) {
    if (spreadSwitching(sim, id)) sim.air.mass[sim.air.cellAt(x, y)] = MASS_PER_DEGREE * settingOfPump(sim, id)
  },
  rest: restsWhenOff,
  admits: ({ type }, usual) => (type === Type.PHOT ? 'depends' : usual),
  admitsNow: ({ fields }, id) => (fields.life[id] < SWITCHED_ON ? 'share' : 'blocked'),
  graphics: (sim, id, look) => tint(look, 0, 19 * brightnessOf(sim, id), 19 * brightnessOf(sim, id)),
  editing: { heatDose: 0.1 },
}
