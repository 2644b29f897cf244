import type { BuiltInElement } from '../../index'
import { corroding, wearingOut } from '../rules/corrosion'
import { pressureOn } from '../rules/particle'
import { Type } from '../type'

const LEFT_ALONE = [Type.ACID, Type.CAUS, Type.RFRG, Type.RFGL, Type.GAS]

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
    { with: 'GAS', reach: 2, when: (sim, _id, gas) => pressureOn(sim, gas) > 3, becomes: 'RFRG', otherBecomes: 'RFRG' },
    corroding(LEFT_ALONE),
  ],
  update: wearingOut(LEFT_ALONE),
}
