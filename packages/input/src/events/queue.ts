import type { FedEvent } from './events'

export type Queue = ReturnType<typeof createQueue>

/** Events wait here for the next step. None is merged with another. */
export function createQueue() {
  let waiting: FedEvent[] = []

  return {
    push(event: FedEvent) {
      waiting.push({ ...event, time: event.time ?? performance.now() })
    },
    /** Takes back the newest event, if it is still waiting and turns out to be false. */
    retractIf(isFalse: (event: FedEvent) => boolean) {
      const newest = waiting.at(-1)
      if (newest && isFalse(newest)) waiting.pop()
    },
    /** What is pushed while these are handled waits for the step after. */
    takeAll() {
      const taken = waiting
      waiting = []
      return taken
    },
  }
}
