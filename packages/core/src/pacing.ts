/** Where a started loop gets its frames and its time, in milliseconds. */
export interface Clock {
  /** Calls back once, at the next refresh. Returns the function that calls it off. */
  requestFrame(callback: (time: number) => void): () => void
  now(): number
}

/** A longer silence means that the page was hidden, and that time is not made up. */
const LONGEST_GAP = 250

/** The browser's display, or a timer where there is none. */
export function defaultClock(stepLength: () => number): Clock {
  const now = () => performance.now()
  return {
    now,
    requestFrame(callback) {
      if (typeof requestAnimationFrame === 'function') {
        const request = requestAnimationFrame(callback)
        return () => cancelAnimationFrame(request)
      }
      const timer = setTimeout(() => callback(now()), stepLength() / 2)
      return () => clearTimeout(timer)
    },
  }
}

/** Returns a function that is given the time of each refresh, and says how many steps are due. */
export function createPacer(stepLength: () => number, maxSteps: number) {
  let previous = Number.NEGATIVE_INFINITY
  let owed = 0

  return (time: number) => {
    const gap = time - previous
    previous = time
    // Starting half a step from the boundary keeps a display's jitter from turning 1, 1 into 0, 2.
    owed = gap > Math.max(LONGEST_GAP, stepLength()) ? 1.5 : owed + Math.max(0, gap) / stepLength()
    const due = Math.floor(owed)
    owed -= due
    return Math.min(due, maxSteps)
  }
}
