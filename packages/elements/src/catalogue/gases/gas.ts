import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const gas: BuiltInElement = {
  identifier: 'GAS',
  type: Type.GAS,
  description: 'Spreads fast and burns faster. Pressure turns it into oil.',
  color: 0xe0ff20,
  state: 'gas',
  flags: ['passesNeutrons'],
  hotAir: 0.001,
  flammable: 600,
  hardness: 1,
  heatConduct: 42,
  highTemperature: { limit: 573, becomes: 'FIRE' },
  highPressure: { limit: 6, becomes: 'OIL' },
  starts: { temp: 297.15 },

  pressureCeiling: 3.5,
  withoutHeat(sim, id, x, y) {
    if (sim.air.pressureAt(x, y) > 6) sim.changeType(id, Type.OIL)
  },
}
