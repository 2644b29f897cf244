import type { BuiltInElement, Meeting } from '../../index'
import { isFreshWater } from '../rules/freezing'
import { scan } from '../rules/neighbours'
import { becomeFor } from '../rules/particle'
import { Type } from '../type'

const LIGHTS_RUBIDIUM_ABOVE = 285.15
const SHEDS_HEAT_ABOVE = 1273

const condenseOn: Meeting<void> = (sim, id, other) => {
  const type = sim.fields.type[other]
  const isLiquid = isFreshWater(type) || type === Type.SLTW
  if (!(isLiquid || type === Type.ICEI || type === Type.SNOW) || !sim.random.chance(1 / 1000)) return
  sim.changeType(id, Type.WATR)
  if (isLiquid || sim.random.chance(1 / 1000)) sim.changeType(other, Type.WATR)
}

export const steam: BuiltInElement = {
  identifier: 'WTRV',
  type: Type.WTRV,
  description: 'Water as a gas. It cools into distilled water, or into rime.',
  color: 0xa0a0ff,
  state: 'gas',
  gravity: -0.1,
  hotAir: 0.0003,
  hardness: 4,
  heatConduct: 48,
  lowTemperature: {
    limit: 371,
    becomes: ({ fields }, id) => (fields.temp[id] < 273 ? Type.RIME : Type.DSTW),
    shiftsWithPressure: true,
  },
  starts: { temp: 395.15 },
  carriesTypeIn: ['ctype'],

  afterTransition({ fields }, id, from) {
    if (from === Type.FOG) fields.ctype[id] = 0
  },
  reactions: [
    {
      with: ['RBDM', 'LRBD'],
      chance: 1 / 100,
      when: ({ fields, settings }, id) => settings.heat && fields.temp[id] > LIGHTS_RUBIDIUM_ABOVE,
      effect(sim, id) {
        becomeFor(sim, id, Type.FIRE, 4)
        sim.fields.ctype[id] = Type.WATR
      },
    },
  ],
  updatesOnly: { tempAbove: SHEDS_HEAT_ABOVE },
  update({ fields: { ctype, temp } }, id) {
    // Steam from a hydrogen flame sheds its heat.
    if (ctype[id] === Type.FIRE) temp[id] *= 0.999
  },
  withoutHeat(sim, id, x, y) {
    scan(sim, id, 2, condenseOn)
    if (sim.air.pressureAt(x, y) > 4) sim.changeType(id, Type.DSTW)
  },
}
