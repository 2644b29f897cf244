import type { BuiltInElement, Meeting } from '../../index'
import { freezeWater, isFreshWater, rememberLiquid, selfFreezing, thaw } from '../rules/freezing'
import { scan } from '../rules/neighbours'
import { Type } from '../type'

const meetWater: Meeting<void> = (sim, id, other) => {
  const isWater = isFreshWater(sim.fields.type[other])
  freezeWater(sim, id, other)
  if (isWater && sim.random.chance(3 / 200)) sim.changeType(id, Type.WATR)
}

export const snow: BuiltInElement = {
  identifier: 'SNOW',
  type: Type.SNOW,
  description: 'Crushed ice, which drifts in the wind.',
  color: 0xc0e0ff,
  state: 'powder',
  flags: ['passesNeutrons'],
  advection: 0.7,
  airDrag: 0.01,
  airLoss: 0.96,
  loss: 0.9,
  gravity: 0.05,
  diffusion: 0.01,
  hotAir: -0.00005,
  weight: 50,
  hardness: 20,
  photonReflectWavelengths: 0x03ffffff,
  heatConduct: 46,
  highTemperature: { limit: 252.05, becomes: thaw },
  starts: { temp: 265.15 },
  carriesTypeIn: ['ctype'],

  afterTransition: rememberLiquid,
  reactions: [{ with: ['SALT', 'SLTW'], chance: 1 / 333, becomes: 'SLTW', otherBecomes: 'SLTW' }],
  ...selfFreezing,
  withoutHeat: (sim, id) => scan(sim, id, 2, meetWater),
}
