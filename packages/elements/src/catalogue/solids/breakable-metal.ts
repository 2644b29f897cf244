import type { BuiltInElement, Rule } from '../../index'
import { Type } from '../type'

const ALWAYS_BREAKS_ABOVE = 2.5
const RUST_BREAKS_ABOVE = 1
const RUSTED_THROUGH = 1

const crack: Rule<number | undefined> = ({ air, fields }, id, x, y) =>
  air.pressureAt(x, y) > (fields.tmp[id] === RUSTED_THROUGH ? RUST_BREAKS_ABOVE : ALWAYS_BREAKS_ABOVE)
    ? Type.BRMT
    : undefined

export const breakableMetal: BuiltInElement = {
  identifier: 'BMTL',
  type: Type.BMTL,
  description: 'A conductor that pressure or rust breaks into scrap.',
  color: 0x505070,
  state: 'solid',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  meltable: 1,
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 1273, becomes: 'LAVA' },
  highPressure: { limit: 1, becomes: crack },
}
