import type { BuiltInElement } from '../../index'
import { areInsulated, isAtFarCorner, isChoosy, isConductor } from '../rules/conduction'
import { Type } from '../type'

export const battery: BuiltInElement = {
  identifier: 'BTRY',
  type: Type.BTRY,
  description: 'Sparks the conductors around it, without end.',
  color: 0x858505,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 2273, becomes: 'PLSM' },

  reactions: [
    {
      with: (other) => isConductor(other) && !isChoosy(other.type),
      reach: 2,
      effect(sim, id, other) {
        if (sim.fields.life[other] === 0 && !isAtFarCorner(sim, id, other) && !areInsulated(sim, id, other))
          sim.spark(other)
      },
    },
  ],
}
