import type { BuiltInElement, Meeting } from '../../index'
import { corroding, wearingOut } from '../rules/corrosion'
import { scanPast } from '../rules/neighbours'
import { pressureOn } from '../rules/particle'
import { Type } from '../type'

const LEFT_ALONE = [Type.ACID, Type.CAUS, Type.RFRG, Type.RFGL, Type.GAS]

const isPressedGas: Meeting<boolean> = (sim, _id, other) =>
  sim.fields.type[other] === Type.GAS && pressureOn(sim, other) > 3

const makeRefrigerant: Meeting<void> = (sim, id, other) => {
  if (isPressedGas(sim, id, other)) sim.changeType(other, Type.RFRG)
}

export const causticGas: BuiltInElement = {
  identifier: 'CAUS',
  type: Type.CAUS,
  description: 'Acid as a gas. With gas under pressure it makes refrigerant.',
  color: 0x80ffa0,
  state: 'gas',
  flags: ['deadly'],
  advection: 2,
  airDrag: 0,
  diffusion: 1.5,
  hardness: 0,
  heatConduct: 70,
  starts: { life: 75 },

  reactions: [
    {
      with: 'GAS',
      reach: 2,
      when: isPressedGas,
      becomes: 'RFRG',
      otherBecomes: 'RFRG',
      effect(sim, id, gas) {
        scanPast(sim, id, gas, 2, makeRefrigerant)
        return true
      },
    },
    corroding(LEFT_ALONE),
  ],
  update: wearingOut(LEFT_ALONE),
}
