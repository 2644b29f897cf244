export type Backlog = ReturnType<typeof createBacklog>

/**
 * The browser acts on the twins at once, while the input queues its events for the next step. What the browser did
 * waits here, so that Tab, Enter, Tab within one frame still happen in that order.
 */
export function createBacklog() {
  const waiting: { readonly time: number; run(): void }[] = []

  return {
    add: (time: number, run: () => void) => void waiting.push({ time, run }),
    isEmpty: () => waiting.length === 0,
    runUpTo(time: number) {
      while (waiting.length > 0 && waiting[0].time <= time) waiting.shift()?.run()
    },
  }
}
