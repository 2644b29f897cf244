import type { BuiltInElement, Rule } from '../../index'
import { Type } from '../type'

const ALWAYS_BREAKS_ABOVE = 2.5
const RUST_BREAKS_ABOVE = 1
const RUSTED_THROUGH = 1
const PRESSURE_PER_PULL = 4

const crack: Rule<number | undefined> = (sim, id, x, y) => {
  const pull = sim.gravityAt(x, y, 0, PRESSURE_PER_PULL)
  const strain = Math.max(sim.air.pressureAt(x, y), Math.abs(pull.x) + Math.abs(pull.y))
  return strain > (sim.fields.tmp[id] === RUSTED_THROUGH ? RUST_BREAKS_ABOVE : ALWAYS_BREAKS_ABOVE)
    ? Type.BRMT
    : undefined
}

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
