/** Temperatures are kelvin, from 0 up to this. */
export const MAX_TEMPERATURE = 9999
export const ROOM_TEMPERATURE = 295.15
/** The air step holds pressure and wind to this, either way. */
export const MAX_PRESSURE = 256

export const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high)

/** Holds a temperature to its range. What is not a number becomes 0. */
export const clampTemperature = (kelvin: number) => (kelvin > 0 ? Math.min(kelvin, MAX_TEMPERATURE) : 0)

/** Holds a pressure or a wind speed to its range. What is not a number becomes 0. */
export const clampAir = (value: number) =>
  Math.abs(value) <= MAX_PRESSURE ? value : value > 0 ? MAX_PRESSURE : value < 0 ? -MAX_PRESSURE : 0
