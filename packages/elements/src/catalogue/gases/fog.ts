import type { BuiltInElement } from '../../index'
import { isClone } from '../rules/cloning'
import { hasState } from '../rules/definitions'
import { absorbingGas } from '../rules/mist'
import { Type } from '../type'

export const fog: BuiltInElement = {
  identifier: 'FOG',
  type: Type.FOG,
  description: 'A cold mist that settles on solids as rime.',
  color: 0xaaaaaa,
  state: 'gas',
  flags: ['lifeCountsDown'],
  advection: 0.8,
  airDrag: 0,
  airLoss: 0.4,
  loss: 0.7,
  diffusion: 0.99,
  heatConduct: 100,
  highTemperature: { limit: 373.15, becomes: 'WTRV' },
  starts: { temp: 243.15 },
  carriesTypeIn: ['ctype'],

  reactions: [
    {
      with: (element) => hasState(element, 'solid') && !isClone(element.type),
      chance: 1 / 10,
      when: ({ fields }, id) => fields.life[id] === 0,
      becomes: 'RIME',
    },
    {
      with: 'SPRK',
      effect({ fields, random }, id) {
        fields.life[id] += random.between(0, 19)
      },
    },
    absorbingGas,
  ],
}
