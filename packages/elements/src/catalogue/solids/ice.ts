import type { BuiltInElement } from '../../index'
import { freezeWater, rememberLiquid, selfFreezing, thaw } from '../rules/freezing'
import { scan } from '../rules/neighbours'
import { Type } from '../type'

export const ice: BuiltInElement = {
  identifier: 'ICEI',
  type: Type.ICEI,
  name: 'ICE',
  description: 'Melts into the liquid that it froze from. Pressure crushes it to snow.',
  color: 0xa0c0ff,
  state: 'solid',
  flags: ['passesNeutrons', 'lifeCountsDown'],
  hotAir: -0.0003,
  hardness: 20,
  heatConduct: 46,
  highTemperature: { limit: 252.05, becomes: thaw },
  highPressure: { limit: 0.8, becomes: 'SNOW' },
  starts: { ctype: 'WATR', temp: 245.15 },
  carriesTypeIn: ['ctype'],

  afterTransition: rememberLiquid,
  reactions: [
    {
      with: ['SALT', 'SLTW'],
      chance: 1 / 200,
      when: ({ fields, elements }, id) => fields.temp[id] > Math.fround(elements.get(Type.SLTW).lowTemperature.limit),
      becomes: 'SLTW',
      otherBecomes: 'SLTW',
    },
    {
      with: 'FRZZ',
      chance: 1 / 200,
      otherBecomes: 'ICEI',
      effect({ fields }, _id, other) {
        fields.ctype[other] = Type.FRZW
      },
    },
  ],
  ...selfFreezing,
  withoutHeat: (sim, id) => scan(sim, id, 2, freezeWater),
}
