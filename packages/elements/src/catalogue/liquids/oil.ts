import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const oil: BuiltInElement = {
  identifier: 'OIL',
  type: Type.OIL,
  description: 'Floats on water and burns. A little heat turns it into gas.',
  color: 0x404010,
  state: 'liquid',
  flags: ['passesNeutrons'],
  weight: 20,
  flammable: 20,
  hardness: 5,
  heatConduct: 42,
  highTemperature: { limit: 333, becomes: 'GAS' },

  withoutHeat(sim, id, x, y) {
    if (sim.air.pressureAt(x, y) < -6) sim.changeType(id, Type.GAS)
  },
}
