const WARM_UP = 30
const ROUNDS = 101

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** The median milliseconds of each function. They take turns, so that a busy spell of the machine slows them all. */
export function medianTimes(rivals) {
  const times = rivals.map(() => [])
  for (let round = -WARM_UP; round < ROUNDS; round++)
    rivals.forEach((run, place) => {
      const start = performance.now()
      run()
      if (round >= 0) times[place].push(performance.now() - start)
    })
  return times.map(median)
}
