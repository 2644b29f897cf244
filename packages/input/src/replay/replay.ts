import { check, within } from '../check'
import type { Queued } from '../events/events'
import { applyLists, listsOf } from '../files/control-lists'
import { internalsOf } from '../internals'
import type { Input } from '../types'
import type { InputLog } from './log'
import { releaseAll, startTape } from './tape'

/** A replay under way. */
export interface Playback {
  /** The log's last step has run, or it was stopped. */
  readonly done: boolean
  /** Ends it, releases what it held, and puts back the player's own controls. The step after its last does so too. */
  stop(): void
}

/** Plays a log from the next step on, with the controls that it was recorded with. Other input is ignored meanwhile. */
export function replay(input: Input, log: InputLog): Playback {
  const internals = internalsOf(input)
  check('log', log, ['what readLog returns', () => Array.isArray(log?.events)])
  if (log.mac !== internals.mac) throw new Error(`This log needs an input that was created with mac: ${log.mac}.`)
  internals.hooks.tape?.stop()
  const ownControls = listsOf(internals)
  within('the input log', () => applyLists(internals, log.controls))
  let step = 0
  let next = 0

  function pass(live: Queued[]) {
    if (step === log.steps) {
      stop()
      return live
    }
    const events: Queued[] = []
    while (log.events[next]?.step === step) events.push({ ...log.events[next++] })
    step++
    return events
  }

  const stop = startTape(internals, pass, () => {
    step = log.steps
    releaseAll(internals)
    applyLists(internals, ownControls)
  })

  return {
    get done() {
      return step === log.steps
    },
    stop,
  }
}
