import type { BuiltInElement } from '../../index'
import { sendPulse } from '../rules/conduction'
import { NUMBER_MARK } from '../rules/filtering'
import { pressureOn } from '../rules/particle'
import { SensorMode, writeFilters } from '../rules/sensing'
import { Type } from '../type'

/** Added to a pressure, so that a filter never has to hold a number below 0. */
const BIAS = 256
/** In 32 bits, so that a threshold of whole degrees is a whole number. */
const ZERO_CELSIUS = Math.fround(273.15)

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
    const threshold = Math.fround(sim.fields.temp[id] - ZERO_CELSIUS)
    if (mode === SensorMode.above && pressure > threshold) sendPulse(sim, id)
    if (mode === SensorMode.below && pressure < threshold) sendPulse(sim, id)
    if (mode === SensorMode.write) writeFilters(sim, x, y, NUMBER_MARK + roundAwayFromZero(pressure) + BIAS)
  },
}
