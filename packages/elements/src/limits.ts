import { MAX_PRESSURE, MAX_TEMPERATURE } from '../kernel/shared/limits'

export const ROOM_TEMPERATURE = 295.15

export const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high)

/** Holds a temperature to its range. What is not a number becomes 0. */
export const clampTemperature = (kelvin: number) => (kelvin > 0 ? Math.min(kelvin, MAX_TEMPERATURE) : 0)

/** Holds a pressure or a wind speed to its range. What is not a number becomes 0. */
export const clampAir = (value: number) =>
  Math.abs(value) <= MAX_PRESSURE ? value : value > 0 ? MAX_PRESSURE : value < 0 ? -MAX_PRESSURE : 0
