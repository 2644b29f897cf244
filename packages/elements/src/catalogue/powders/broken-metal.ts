import type { BuiltInElement, Rule } from '../../index'
import { Type } from '../type'

/** Broken tungsten keeps the melting point of tungsten. */
const melt: Rule<number | undefined> = ({ fields, elements }, id) =>
  fields.ctype[id] === Type.TUNG && fields.temp[id] < elements.get(Type.TUNG).highTemperature.limit
    ? undefined
    : Type.LAVA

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
}
