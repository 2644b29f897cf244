import type { BuiltInElement, Simulation } from '../../index'
import { boilingWithoutHeat, dousingFire, flaringOnRubidium } from '../rules/water'
import { Type } from '../type'

const boilDry = ({ random }: Simulation) => (random.chance(1 / 4) ? Type.SALT : Type.WTRV)

export const saltWater: BuiltInElement = {
  identifier: 'SLTW',
  type: Type.SLTW,
  description: 'Kills plants, freezes late, and leaves salt when it boils.',
  color: 0x4050f0,
  state: 'liquid',
  flags: ['conducts', 'passesLight', 'yieldsToNeutrons', 'lifeCountsDown'],
  weight: 35,
  hardness: 20,
  heatConduct: 75,
  lowTemperature: { limit: 252.05, becomes: 'ICEI' },
  highTemperature: { limit: 383, becomes: boilDry, shiftsWithPressure: true },

  reactions: [
    { with: 'SALT', chance: 1 / 2000, otherBecomes: 'SLTW' },
    { with: 'PLNT', chance: 1 / 40, otherBecomes: 'NONE' },
    flaringOnRubidium,
    dousingFire,
  ],
  withoutHeat: boilingWithoutHeat(boilDry),
}
