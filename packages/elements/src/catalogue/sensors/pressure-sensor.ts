import type { BuiltInElement } from '../../index'
import { celsiusOf } from '../rules/celsius'
import { sendPulse } from '../rules/conduction'
import { NUMBER_MARK, PRESSURE_BIAS } from '../rules/filtering'
import { pressureOn } from '../rules/particle'
import { SensorMode, writeFilters } from '../rules/sensing'
import { Type } from '../type'

const roundAwayFromZero = (value: number) => Math.sign(value) * Math.round(Math.abs(value))

export const pressureSensor: BuiltInElement = {
  identifier: 'PSNS',
  type: Type.PSNS,
  description: 'Makes a spark when the pressure passes its temperature in Celsius.',
  color: 0xdb2020,
  menuSection: 'sensors',
  state: 'solid',
  airLoss: 0.96,
  hardness: 1,
  heatConduct: 0,
  starts: { temp: 277.15 },

  update(sim, id, x, y) {
    const mode = sim.fields.tmp[id]
    const pressure = pressureOn(sim, id)
    const threshold = celsiusOf(sim, id)
    if (mode === SensorMode.above && pressure > threshold) sendPulse(sim, id)
    if (mode === SensorMode.below && pressure < threshold) sendPulse(sim, id)
    if (mode === SensorMode.write) writeFilters(sim, x, y, NUMBER_MARK + roundAwayFromZero(pressure) + PRESSURE_BIAS)
  },
}
