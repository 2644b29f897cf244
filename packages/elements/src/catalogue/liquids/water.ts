import type { BuiltInElement } from '../../index'
import { boilingWithoutHeat, dissolvingSalt, dousingFire, turningSalty } from '../rules/water'
import { Type } from '../type'

export const water: BuiltInElement = {
  identifier: 'WATR',
  type: Type.WATR,
  description: 'Flows, carries sparks and puts out fire. It freezes and boils.',
  color: 0x2030d0,
  state: 'liquid',
  flags: ['conducts', 'passesLight', 'passesNeutrons', 'lifeCountsDown'],
  hardness: 20,
  heatConduct: 29,
  lowTemperature: { limit: 273.15, becomes: 'ICEI' },
  highTemperature: { limit: 373, becomes: 'WTRV' },
  starts: { temp: 293.15 },

  reactions: [dissolvingSalt, dousingFire, turningSalty],
  withoutHeat: boilingWithoutHeat(() => Type.WTRV),
}
