import type { BuiltInElement } from '../../index'
import { becomeFor, vanish } from '../rules/particle'
import { Type } from '../type'

export const freezePowder: BuiltInElement = {
  identifier: 'FRZZ',
  type: Type.FRZZ,
  description: 'Turns water into a kind that chills itself to ice.',
  color: 0xc0e0ff,
  state: 'powder',
  advection: 0.7,
  airDrag: 0.01,
  airLoss: 0.96,
  loss: 0.9,
  gravity: 0.05,
  diffusion: 0.01,
  hotAir: -0.00005,
  weight: 50,
  hardness: 20,
  heatConduct: 46,
  lowTemperature: { limit: 50, becomes: 'ICEI' },
  highTemperature: { limit: 273.15, becomes: 'FRZW' },
  highPressure: { limit: 1.8, becomes: 'SNOW' },
  starts: { temp: 253.15 },

  reactions: [
    {
      with: 'WATR',
      chance: 1 / 20,
      effect(sim, id, water) {
        becomeFor(sim, water, Type.FRZW, 100)
        return vanish(sim, id)
      },
    },
  ],
}
