import type { BuiltInElement, Meeting, Rule } from '../../index'
import { hasState } from '../rules/definitions'
import { NUMBER_MARK, numberIn } from '../rules/filtering'
import { slowDown, speedOf } from '../rules/motion'
import { elementOf } from '../rules/particle'
import { lastInRange, rearm, SensorMode, thresholdOf, tripIfAny, writeFilters } from '../rules/sensing'
import { Type } from '../type'

const FASTEST = 9999

const isLoose: Meeting<boolean> = (sim, _id, other) => !hasState(elementOf(sim, other), 'solid')

const isPastThreshold: Meeting<boolean> = (sim, id, other) => {
  const isAbove = Math.fround(speedOf(sim, other)) > thresholdOf(sim, id)
  return (sim.fields.tmp[id] === SensorMode.below ? !isAbove : isAbove) && isLoose(sim, id, other)
}

const holdsSpeed: Meeting<boolean> = (sim, _id, other) => numberIn(sim, other, FASTEST) >= 0

const measure: Rule<void> = (sim, id, x, y) => {
  const measured = lastInRange(sim, id, x, y, isLoose)
  if (measured !== undefined) writeFilters(sim, x, y, NUMBER_MARK + Math.round(speedOf(sim, measured)))
}

/** In each of the three columns, only the topmost loose particle takes the speed. */
const impose: Rule<void> = (sim, id, x, y) => {
  const filter = lastInRange(sim, id, x, y, holdsSpeed)
  if (filter === undefined) return
  for (let dx = -1; dx <= 1; dx++)
    for (let dy = -1; dy <= 1; dy++) {
      const other = dx === 0 && dy === 0 ? undefined : sim.at(x + dx, y + dy)
      if (other === undefined || !isLoose(sim, id, other)) continue
      const speed = speedOf(sim, other)
      if (speed > 0) slowDown(sim, other, (sim.fields.ctype[filter] - NUMBER_MARK) / speed)
      sim.wake(other)
      break
    }
}

export const velocitySensor: BuiltInElement = {
  identifier: 'VSNS',
  type: Type.VSNS,
  description: 'Makes a spark when something near moves fast enough.',
  color: 0x7c9c00,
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
