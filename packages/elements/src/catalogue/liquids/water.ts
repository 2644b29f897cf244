import type { BuiltInElement, Reaction } from '../../index'
import { boilingWithoutHeat, dissolvingSalt, dousingFire, flaringOnRubidium, turningSalty } from '../rules/water'
import { Type } from '../type'

const erodingRock: Reaction = {
  with: 'ROCK',
  chance: 1 / 1000,
  when: ({ fields: { vx, vy } }, id) => Math.abs(vx[id]) + Math.abs(vy[id]) >= 0.5,
  effect: (sim, _id, rock) => void sim.changeType(rock, sim.random.chance(1 / 3) ? Type.SAND : Type.STNE),
}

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

  reactions: [dissolvingSalt, flaringOnRubidium, dousingFire, turningSalty, erodingRock],
  withoutHeat: boilingWithoutHeat(() => Type.WTRV),
}
