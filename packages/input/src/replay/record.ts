import { check, FINITE } from '../check'
import type { Queued } from '../events/events'
import { listsOf } from '../files/control-lists'
import { internalsOf } from '../internals'
import type { State } from '../state/state'
import type { Input } from '../types'
import { writeLog } from './log'
import { startTape } from './tape'

/** A recording under way. */
export interface Recording {
  /** Ends it, and returns the log as versioned JSON. */
  stop(): string
}

/** Unheard events that set up what outlasts a release of everything. */
function openingOf({ pointer, modifiers: { capsLock, numLock }, gamepads, time }: State): Queued[] {
  const { x, y, type: pointerType, present } = pointer
  return [
    { type: 'focuslost', dropped: true },
    { type: present ? 'mousemove' : 'mouseleave', x, y, pointerType, capsLock, numLock, time, dropped: true },
    { type: 'gamepads', players: gamepads, dropped: true },
  ]
}

/** Records from the next step on. `seed` is that of the game's random numbers, which the log keeps for the replay. */
export function record(input: Input, { seed }: { seed: number }): Recording {
  const internals = internalsOf(input)
  check('seed', seed, FINITE)
  const controls = listsOf(internals)
  const steps: { step: number; events: Queued[] }[] = []
  let count = 0

  const stopTape = startTape(internals, (live) => {
    const events = count === 0 ? [...openingOf(internals.state), ...live] : live
    // The events themselves are kept, since one may yet be dropped before its turn.
    if (events.length > 0) steps.push({ step: count, events })
    count++
    return events
  })

  return {
    stop() {
      stopTape()
      const events = steps.flatMap(({ step, events }) => events.map((event) => ({ ...event, step })))
      return writeLog({ seed, mac: internals.mac, steps: count, controls, events })
    },
  }
}
