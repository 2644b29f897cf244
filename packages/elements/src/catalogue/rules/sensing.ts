import type { Meeting, Simulation } from '../../index'
import { Type } from '../type'
import { sendPulse } from './conduction'

const WIDEST_RADIUS = 25
const ZERO_CELSIUS = 273.15

/** What a sensor's `tmp` asks for. */
export const SensorMode = { above: 0, write: 1, below: 2, read: 3 } as const

/** A sensor's threshold is its temperature in Celsius. */
export const thresholdOf = ({ fields }: Simulation, id: number) => fields.temp[id] - ZERO_CELSIUS

/** A sensor that was tripped in the last frame has a `life`, and now sends its pulse. */
export function rearm(sim: Simulation, id: number) {
  const { life, tmp2 } = sim.fields
  if (tmp2[id] > WIDEST_RADIUS) tmp2[id] = WIDEST_RADIUS
  if (life[id] === 0) return
  life[id] = 0
  sendPulse(sim, id)
}

/** The lowest particle that fits in the rightmost column that has one. The radius is the sensor's `tmp2`. */
export function lastInRange(sim: Simulation, id: number, x: number, y: number, fits: Meeting<boolean>) {
  const radius = sim.fields.tmp2[id]
  for (let dx = radius; dx >= -radius; dx--)
    for (let dy = radius; dy >= -radius; dy--) {
      const other = sim.at(x + dx, y + dy)
      if (other !== undefined && (dx !== 0 || dy !== 0) && fits(sim, id, other)) return other
    }
  return undefined
}

export function tripIfAny(sim: Simulation, id: number, x: number, y: number, fits: Meeting<boolean>) {
  if (lastInRange(sim, id, x, y, fits) !== undefined) sim.fields.life[id] = 1
}

/** Sets the `ctype` of an unbroken line of filters that starts beside a pixel. */
export function writeFilterLine(sim: Simulation, x: number, y: number, dx: number, dy: number, value: number) {
  const { type, ctype } = sim.fields
  for (let distance = 1; ; distance++) {
    const filter = sim.matterAt(x + distance * dx, y + distance * dy)
    if (filter === undefined || type[filter] !== Type.FILT) return
    if (ctype[filter] === value) continue
    ctype[filter] = value
    sim.wake(filter)
  }
}

/** Does so in all eight directions. */
export function writeFilters(sim: Simulation, x: number, y: number, value: number) {
  for (let dx = -1; dx <= 1; dx++)
    for (let dy = -1; dy <= 1; dy++) if (dx !== 0 || dy !== 0) writeFilterLine(sim, x, y, dx, dy, value)
}

/** Whether an element's `ctype` is a spectrum, filters apart. */
export const hasSpectrum = (type: number) =>
  type === Type.BRAY || type === Type.PHOT || type === Type.BIZR || type === Type.BIZRG || type === Type.BIZRS
