import type { World } from 'bitecs'
import { sharedBy } from './shared'

/** Work that must not happen in the middle of an event or a system, such as a change of scene. */
export interface Deferred {
  /** The action must not throw. */
  add(action: () => void): void
  /** Runs what is waiting. The loop calls it after each system, and a system that sends events calls it between them. */
  flush(): void
}

function createDeferred(): Deferred {
  const waiting: (() => void)[] = []
  return {
    add: (action) => void waiting.push(action),
    flush() {
      // What these actions put off waits for the next flush, so that they cannot keep each other going for ever.
      if (waiting.length > 0) for (const action of waiting.splice(0)) action()
    },
  }
}

/** The world's one queue of deferred work. */
export const deferredOf = (world: World): Deferred => sharedBy(world, 'deferred', createDeferred)
