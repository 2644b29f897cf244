/** Numbers each run of names upwards from its key: `{ 4: 'A B' }` gives `{ A: 4, B: 5 }`. */
export const fromRuns = (runs: Readonly<Record<number, string>>): Readonly<Record<string, number>> =>
  Object.fromEntries(
    Object.entries(runs).flatMap(([first, names]) => names.split(/\s+/).map((name, at) => [name, Number(first) + at])),
  )
