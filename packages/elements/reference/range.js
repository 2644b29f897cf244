export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / (values.length || 1)

/** A line that says how the mean of some runs misses its range, or nothing if it does not. */
export function missOf(what, values, [low, high]) {
  const got = mean(values)
  return got >= low && got <= high ? [] : [`${what} is ${got.toFixed(1)}, not ${low} to ${high}`]
}
