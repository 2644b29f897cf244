import type { BuiltInElement, Meeting } from '../../index'
import { isFreshWater } from '../rules/freezing'
import { scan } from '../rules/neighbours'
import { Type } from '../type'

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
  update({ fields: { ctype, temp } }, id) {
    // Steam from a hydrogen flame sheds its heat.
    if (ctype[id] === Type.FIRE && temp[id] > 1273) temp[id] *= 0.999
  },
  withoutHeat(sim, id, x, y) {
    scan(sim, id, 2, condenseOn)
    if (sim.air.pressureAt(x, y) > 4) sim.changeType(id, Type.DSTW)
  },
}
