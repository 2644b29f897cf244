import type { World } from 'bitecs'
import { type AnimationGoals, type AnimationOptions, createTween } from './animation'
import { type Attached, createAttachments } from './attachments'
import { type ErrorHandler, logError } from './errors'
import type { Feature } from './feature'
import { type HandlerOf, type Owner, resolveHandler } from './owner'

/** Timers count steps, not seconds. Each ends with its owner, or when the function that it returned is called. */
export interface Timers extends Feature {
  readonly components: { readonly Timer: Attached }
  /** Advances the timers in the order that they were started. One started meanwhile waits for the next step. */
  readonly systems: { readonly update: () => void }
  /** Runs once. A count below 1 is 1, and a fraction is rounded up. */
  after<Of extends Owner>(owner: Of, steps: number, handler: HandlerOf<Of, () => unknown>): () => void
  every<Of extends Owner>(owner: Of, steps: number, handler: HandlerOf<Of, () => unknown>): () => void
  /** Moves numbers of any object to new values. For a component, pass a field's array and `{ [id]: value }`. */
  animate<Target extends object>(
    owner: Owner,
    target: Target,
    to: AnimationGoals<Target>,
    options: AnimationOptions,
  ): () => void
}

interface Timer {
  readonly length: number
  readonly repeats?: boolean
  readonly progress?: (time: number) => void
  readonly ring?: () => unknown
  elapsed: number
}

function wholeSteps(steps: number) {
  if (typeof steps !== 'number' || Number.isNaN(steps))
    throw new TypeError(`A timer's steps must be a number, not ${steps}.`)
  return Math.max(1, Math.ceil(steps))
}

/** Makes timers and animations for a world. A handler that throws goes to `onError`. */
export function createTimers(world: World, { onError = logError }: { onError?: ErrorHandler } = {}): Timers {
  const timers = createAttachments<Timer>(world, 'timer')

  function start(owner: Owner, steps: number, parts: Omit<Timer, 'length' | 'elapsed'>) {
    const timer = timers.add(owner, { length: wholeSteps(steps), elapsed: 0, ...parts })
    return () => timers.end(timer)
  }

  function update() {
    for (const timer of timers.all()) {
      if (!timers.isLive(timer)) continue
      const { length, repeats, progress, ring } = timer.data
      const elapsed = ++timer.data.elapsed
      if (elapsed === length && !repeats) timers.end(timer)
      try {
        progress?.(elapsed / length)
        if (elapsed % length === 0) ring?.()
      } catch (error) {
        onError(error, `a timer of entity ${timer.owner}`)
      }
    }
    timers.removeOrphans()
  }

  return {
    components: { Timer: timers.component },
    systems: { update },
    dispose: timers.dispose,
    after: (owner, steps, handler) => start(owner, steps, { ring: resolveHandler(owner, handler) }),
    every: (owner, steps, handler) => start(owner, steps, { ring: resolveHandler(owner, handler), repeats: true }),
    animate: (owner, target, to, { steps, easing, done }) =>
      start(owner, steps, { progress: createTween(target, to, easing), ring: done && resolveHandler(owner, done) }),
  }
}
