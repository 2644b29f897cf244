import type { BuiltInElement, Meeting, Rule } from '../../index'
import { Type } from '../type'

/** Broken tungsten keeps the melting point of tungsten. */
const melt: Rule<number | undefined> = ({ fields, elements }, id) =>
  fields.ctype[id] === Type.TUNG && fields.temp[id] < elements.get(Type.TUNG).highTemperature.limit
    ? undefined
    : Type.LAVA

const BLANK = { ctype: 0, tmp: 0, tmp2: 0, tmp3: 0, tmp4: 0 }
const MAKES_THERMITE_ABOVE = 523.15

/** The hotter it is past that point, the slower. */
const makesThermite: Meeting<boolean> = ({ fields, random }, id) => {
  const excess = fields.temp[id] - MAKES_THERMITE_ABOVE
  return excess > 0 && random.chance(1 / Math.trunc(1000 + 2 * excess))
}

export const brokenMetal: BuiltInElement = {
  identifier: 'BRMT',
  type: Type.BRMT,
  description: 'Metal scrap. It still conducts.',
  color: 0x705060,
  state: 'powder',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  meltable: 2,
  hardness: 2,
  heatConduct: 211,
  highTemperature: { limit: 1273, becomes: melt },
  carriesTypeIn: ['ctype'],

  afterTransition(sim, id, _from, cause) {
    if (cause === 'highPressure' || cause === 'lowPressure') sim.set(id, BLANK)
  },
  reactions: [
    {
      with: 'BREC',
      when: makesThermite,
      effect: (sim, id, other) => void sim.replace(sim.random.chance(1 / 2) ? other : id, Type.THRM),
    },
  ],
}
