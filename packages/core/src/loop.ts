import type { World } from 'bitecs'
import { deferredOf } from './deferred'
import { type ErrorHandler, logError } from './errors'
import type { Phase, System, Systems } from './feature'
import { createListeners } from './listeners'
import { type Clock, createPacer, defaultClock } from './pacing'

/** The options of `createLoop`. */
export interface LoopOptions {
  /** 60 unless told. */
  stepsPerSecond?: number
  /** The most steps that one refresh runs to catch up; time beyond that is dropped. 4 unless told. */
  maxCatchUp?: number
  /** The display's own unless told, or a timer where there is none. */
  clock?: Clock
  onError?: ErrorHandler
}

/** Runs the systems of features, phase by phase, at a fixed rate. */
export interface Loop {
  /** Adds the systems of these features. Within a phase they run in the order added. */
  use(...features: readonly { readonly systems: Systems }[]): Loop
  /** Adds one system to the end of a phase. Returns the function that removes it. */
  add(phase: Phase, system: System): () => void
  /** Runs one whole frame now, even when paused. */
  step(): void
  /** Runs frames at the fixed rate, whatever the display's. */
  start(): void
  stop(): void
  readonly running: boolean
  /** The fixed rate. It can be changed at any time. */
  stepsPerSecond: number
  /** While it is paused, a started loop runs only `input` and `draw`, so that a key can resume it. */
  paused: boolean
  /** How many whole steps have run. */
  readonly steps: number
  /** Stops the loop and drops its systems. The features are their owner's to dispose. */
  dispose(): void
}

const USUAL_REFRESH = 1000 / 60
const PHASES: readonly Phase[] = ['input', 'update', 'simulate', 'react', 'draw']

function checkedRate(rate: number) {
  if (!(rate > 0 && Number.isFinite(rate)))
    throw new RangeError(`stepsPerSecond must be a number above 0, not ${rate}.`)
  return rate
}

/** A fixed-step loop over the phases. A system that throws is reported, and the frame goes on. */
export function createLoop(world: World, options: LoopOptions = {}): Loop {
  const { maxCatchUp = 4, onError = logError } = options
  let stepsPerSecond = checkedRate(options.stepsPerSecond ?? 60)
  if (!(Number.isInteger(maxCatchUp) && maxCatchUp >= 1))
    throw new RangeError(`maxCatchUp must be a whole number from 1 up, not ${maxCatchUp}.`)

  const stepLength = () => 1000 / stepsPerSecond
  const clock = options.clock ?? defaultClock(stepLength)
  const phases = createListeners<Record<Phase, World>>({ types: PHASES, onError })
  const deferred = deferredOf(world)
  let cancelFrame: (() => void) | undefined
  let steps = 0

  function add(phase: Phase, system: System) {
    if (typeof system !== 'function') throw new TypeError(`A "${phase}" system must be a function.`)
    return phases.listen(phase, () => {
      try {
        system(world)
      } finally {
        deferred.flush()
      }
    })
  }

  function advance() {
    phases.emit('update', world)
    phases.emit('simulate', world)
    phases.emit('react', world)
    steps++
  }

  function catchUp(due: number) {
    // When steps are too slow to keep up, more of them would only starve the drawing.
    const deadline = clock.now() + Math.max(stepLength(), USUAL_REFRESH)
    for (let done = 0; done < due && loop.running; done++) {
      phases.emit('input', world)
      if (!loop.paused) advance()
      if (clock.now() > deadline) break
    }
    phases.emit('draw', world)
  }

  const loop: Loop = {
    paused: false,
    get running() {
      return cancelFrame !== undefined
    },
    get stepsPerSecond() {
      return stepsPerSecond
    },
    set stepsPerSecond(rate) {
      stepsPerSecond = checkedRate(rate)
    },
    get steps() {
      return steps
    },
    add,
    use(...features) {
      for (const { systems } of features)
        for (const [phase, system] of Object.entries(systems)) if (system) add(phase as Phase, system)
      return loop
    },
    step() {
      phases.emit('input', world)
      advance()
      phases.emit('draw', world)
    },
    start() {
      if (loop.running) return
      const stepsDue = createPacer(stepLength, maxCatchUp)
      const refresh = (time: number) => {
        cancelFrame = clock.requestFrame(refresh)
        const due = stepsDue(time)
        if (due > 0) catchUp(due)
      }
      cancelFrame = clock.requestFrame(refresh)
    },
    stop() {
      cancelFrame?.()
      cancelFrame = undefined
    },
    dispose() {
      loop.stop()
      phases.clear()
    },
  }
  return loop
}
