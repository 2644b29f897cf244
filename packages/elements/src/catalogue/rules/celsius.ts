import type { Simulation } from '../../index'

/** In 32 bits, as temperatures are, so that a machine set to whole degrees reads a whole number. */
export const ZERO_CELSIUS = Math.fround(273.15)

/** Many machines take their setting from their temperature in Celsius. */
export const celsiusOf = ({ fields }: Simulation, id: number) => Math.fround(fields.temp[id] - ZERO_CELSIUS)
