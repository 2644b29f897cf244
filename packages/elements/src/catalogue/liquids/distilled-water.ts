import type { BuiltInElement, Reaction, Simulation } from '../../index'
import { becomeFor } from '../rules/particle'
import {
  boilingWithoutHeat,
  dissolvingSalt,
  dousingAnyFire,
  FLARE_LIFE,
  flaringOnRubidium,
  turningSalty,
} from '../rules/water'
import { Type } from '../type'

/** Unlike other water it flares at nearly any temperature, and leaves a flame that water puts out. */
const flaringInTheCold: Reaction = {
  ...flaringOnRubidium,
  when: ({ fields, settings }, id) => fields.temp[id] > 12 || !settings.heat,
  effect: (sim, id) => becomeFor(sim, id, Type.FIRE, FLARE_LIFE),
}

const isWarm = ({ fields: { temp } }: Simulation, id: number) =>
  temp[id] > Math.fround(313.15) && temp[id] < Math.fround(333.15)

const makingLye: Reaction = {
  with: 'SMKE',
  chance: 1 / 100,
  when: (sim, id, smoke) => isWarm(sim, id) && isWarm(sim, smoke),
  otherBecomes: 'NONE',
  effect: (sim, id) => becomeFor(sim, id, Type.BASE, 1),
}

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
    flaringInTheCold,
    dousingAnyFire,
    makingLye,
  ],
  withoutHeat: boilingWithoutHeat(() => Type.WTRV),
}
