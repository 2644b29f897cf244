import type { Simulation } from '../../index'
import { Type } from '../type'

const KELVIN_PER_PRESSURE = 2

/** Where ceramic melts and sets: higher by the pressure at a pixel and at the four that are two away. */
export function ceramicPointAt({ air, elements }: Simulation, x: number, y: number) {
  const across =
    air.pressureAt(x - 2, y) + air.pressureAt(x + 2, y) + air.pressureAt(x, y - 2) + air.pressureAt(x, y + 2)
  const rise = Math.max(0, KELVIN_PER_PRESSURE * (air.pressureAt(x, y) + across))
  return Math.fround(elements.get(Type.CRMC).highTemperature.limit + rise)
}
