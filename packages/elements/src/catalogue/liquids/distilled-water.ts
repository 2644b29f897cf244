import type { BuiltInElement } from '../../index'
import { boilingWithoutHeat, dissolvingSalt, dousingAnyFire, turningSalty } from '../rules/water'
import { Type } from '../type'

export const distilledWater: BuiltInElement = {
  identifier: 'DSTW',
  type: Type.DSTW,
  description: 'Water so pure that it carries no spark.',
  color: 0x1020c0,
  state: 'liquid',
  flags: ['passesLight', 'passesNeutrons'],
  hardness: 20,
  heatConduct: 23,
  lowTemperature: { limit: 273.15, becomes: 'ICEI' },
  highTemperature: { limit: 373, becomes: 'WTRV' },
  starts: { temp: 293.15 },

  reactions: [
    dissolvingSalt,
    turningSalty,
    { with: ['SLTW', 'WATR'], chance: 1 / 100, becomes: 'WATR' },
    dousingAnyFire,
  ],
  withoutHeat: boilingWithoutHeat(() => Type.WTRV),
}
