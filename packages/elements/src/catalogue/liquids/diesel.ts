import type { BuiltInElement } from '../../index'
import { becomeFor } from '../rules/particle'
import { Type } from '../type'

export const diesel: BuiltInElement = {
  identifier: 'DESL',
  type: Type.DESL,
  description: 'A liquid fuel that ignites under heat or pressure.',
  color: 0x440000,
  state: 'liquid',
  advection: 1,
  weight: 15,
  flammable: 2,
  hardness: 5,
  heatConduct: 42,
  highTemperature: { limit: 335, becomes: 'FIRE' },
  highPressure: { limit: 5, becomes: 'FIRE' },

  withoutHeat(sim, id, x, y) {
    if (sim.air.pressureAt(x, y) > 12) becomeFor(sim, id, Type.FIRE, sim.random.between(120, 169))
  },
}
