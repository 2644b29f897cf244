const LIMITS = {
  'bytes in a file': 64 * 2 ** 20,
  'tiles along a side': 4096,
  'tiles in all layers': 2 ** 24,
  'tiles under blocking objects': 2 ** 24,
  layers: 256,
  tilesets: 256,
  objects: 100_000,
  'levels of nesting': 32,
}

/** Refuses a size before memory or time is spent on it. */
export function checkLimit(where: string, what: keyof typeof LIMITS, count: number) {
  if (count > LIMITS[what]) throw new RangeError(`${where} has ${count} ${what}, and the limit is ${LIMITS[what]}.`)
}
