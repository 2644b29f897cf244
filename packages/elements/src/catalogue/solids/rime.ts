import type { BuiltInElement, Rule } from '../../index'
import { absorbingGas, SOUR_ABOVE } from '../rules/mist'
import { becomeFor } from '../rules/particle'
import { Type } from '../type'

/** `ctype` is DSTW for as long as the frost is pure. */
const melt: Rule<number> = ({ fields: { tmp, ctype } }, id) => {
  if (tmp[id] > SOUR_ABOVE) return Type.ACID
  const liquid = ctype[id] === Type.DSTW ? Type.DSTW : Type.WATR
  ctype[id] = 0
  return liquid
}

export const rime: BuiltInElement = {
  identifier: 'RIME',
  type: Type.RIME,
  description: 'Frost from steam that cooled fast. A spark lifts it as fog.',
  color: 0xcccccc,
  state: 'solid',
  airLoss: 0,
  hardness: 32,
  heatConduct: 100,
  highTemperature: { limit: 273.15, becomes: melt },
  starts: { temp: 243.15 },
  carriesTypeIn: ['ctype'],

  afterTransition({ fields }, id) {
    fields.ctype[id] = Type.DSTW
  },
  reactions: [
    { with: 'SPRK', effect: (sim, id) => becomeFor(sim, id, Type.FOG, sim.random.between(60, 119)) },
    absorbingGas,
    {
      with: 'FOG',
      when: ({ fields }, _id, fog) => fields.life[fog] > 0,
      effect: (sim, id, fog) => becomeFor(sim, id, Type.FOG, sim.fields.life[fog]),
    },
  ],
}
