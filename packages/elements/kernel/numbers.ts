import { Floats } from './memory/arrays'
import { MAX_TEMPERATURE } from './shared/limits'

export function clamp(value: i32, low: i32, high: i32): i32 {
  return min(max(value, low), high)
}

// WebAssembly's own `min` and `max` of floats take care over NaN and -0, and are slow.

export function larger(a: f32, b: f32): f32 {
  return a > b ? a : b
}

export function smaller(a: f32, b: f32): f32 {
  return a < b ? a : b
}

/** Holds a temperature to its range. What is not a number becomes 0. */
export function clampTemperature(kelvin: f32): f32 {
  return kelvin > 0 ? smaller(kelvin, f32(MAX_TEMPERATURE)) : 0
}

/** All bits set, or none. */
export function maskOf(isSo: bool): i32 {
  return -i32(isSo)
}

/** The table's items at four places. */
export function gather(table: Floats, places: v128): v128 {
  return f32x4(
    table[i32x4.extract_lane(places, 0)],
    table[i32x4.extract_lane(places, 1)],
    table[i32x4.extract_lane(places, 2)],
    table[i32x4.extract_lane(places, 3)],
  )
}

export function sumOf(lanes: v128): f32 {
  const halves = f32x4.add(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1))
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1)
}

export function scaled(lanes: v128, factor: f32): v128 {
  return f32x4.mul(lanes, f32x4.splat(factor))
}
