import type { BuiltInElement, Meeting, Rule } from '../../index'
import { giveLife } from '../rules/beams'
import { isFilter, NUMBER_MARK } from '../rules/filtering'
import { lastInRange, rearm, SensorMode, thresholdOf, tripIfAny, writeFilters } from '../rules/sensing'
import { Type } from '../type'

const isPastThreshold: Meeting<boolean> = (sim, id, other) => {
  const { type, life, tmp } = sim.fields
  const isAbove = life[other] > thresholdOf(sim, id)
  return type[other] !== Type.METL && (tmp[id] === SensorMode.below ? !isAbove : isAbove)
}

const isMeasured: Meeting<boolean> = ({ fields: { type, life } }, _id, other) =>
  life[other] >= 0 && type[other] !== Type.LSNS && type[other] !== Type.FILT

const measure: Rule<void> = (sim, id, x, y) => {
  const measured = lastInRange(sim, id, x, y, isMeasured)
  if (measured !== undefined) writeFilters(sim, x, y, (NUMBER_MARK + sim.fields.life[measured]) | 0)
}

const impose: Rule<void> = (sim, id, x, y) => {
  const { type, ctype } = sim.fields
  const filter = lastInRange(sim, id, x, y, isFilter)
  if (filter === undefined) return
  for (let dx = -1; dx <= 1; dx++)
    for (let dy = -1; dy <= 1; dy++) {
      const other = dx === 0 && dy === 0 ? undefined : sim.at(x + dx, y + dy)
      if (other !== undefined && type[other] !== Type.FILT) giveLife(sim, other, ctype[filter] - NUMBER_MARK)
    }
}

export const lifeSensor: BuiltInElement = {
  identifier: 'LSNS',
  type: Type.LSNS,
  description: 'Makes a spark when a life nearby passes its temperature in Celsius.',
  color: 0x336699,
  menuSection: 'sensors',
  state: 'solid',
  airLoss: 0.96,
  hardness: 1,
  heatConduct: 0,
  starts: { temp: 277.15, tmp2: 2 },

  update(sim, id, x, y) {
    const mode = sim.fields.tmp[id]
    rearm(sim, id)
    if (mode === SensorMode.write) measure(sim, id, x, y)
    else if (mode === SensorMode.read) impose(sim, id, x, y)
    else tripIfAny(sim, id, x, y, isPastThreshold)
  },
}
