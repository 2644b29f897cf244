import type { BuiltInElement, Meeting, Rule } from '../../index'
import { scan } from '../rules/neighbours'
import { Type } from '../type'

const ALWAYS_BREAKS_ABOVE = 2.5
const RUST_BREAKS_ABOVE = 1
const RUSTED_THROUGH = 1
const RUST_PETERS_OUT_AT = 7
const PRESSURE_PER_PULL = 4

const crack: Rule<number | undefined> = (sim, id, x, y) => {
  const pull = sim.gravityAt(x, y, 0, PRESSURE_PER_PULL)
  const strain = Math.max(sim.air.pressureAt(x, y), Math.abs(pull.x) + Math.abs(pull.y))
  return strain > (sim.fields.tmp[id] === RUSTED_THROUGH ? RUST_BREAKS_ABOVE : ALWAYS_BREAKS_ABOVE)
    ? Type.BRMT
    : undefined
}

const spreadRust: Meeting<void> = (sim, id, other) => {
  const { type, tmp } = sim.fields
  if ((type[other] !== Type.METL && type[other] !== Type.IRON) || !sim.random.chance(1 / 100)) return
  sim.changeType(other, Type.BMTL)
  if (tmp[id] <= RUST_PETERS_OUT_AT) tmp[id] = tmp[other] = RUSTED_THROUGH
  else tmp[other] = tmp[id] - sim.random.between(0, 4)
}

/** `tmp` is 0 while it is sound, and counts down while rust spreads from it. */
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

  update(sim, id) {
    const { tmp } = sim.fields
    if (tmp[id] > RUSTED_THROUGH) {
      tmp[id]--
      scan(sim, id, 1, spreadRust)
    } else if (tmp[id] === RUSTED_THROUGH && sim.random.chance(1 / 1000) && sim.changeType(id, Type.BRMT)) tmp[id] = 0
  },
  rest: { when: ({ fields }, id) => fields.tmp[id] < RUSTED_THROUGH },
}
