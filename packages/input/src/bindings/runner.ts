import type { ErrorHandler } from '@siltkit/core'
import { bestFit, type Stroke } from '../buttons/match'
import type { BindingStore, Bound } from './store'
import type { BindingEvent, ButtonEvent, ButtonPhase } from './types'

/** A stroke, with the fit of the most specific binding that it had when it went down. */
export interface Press extends Stroke {
  readonly fit: number
}

export type Runner = ReturnType<typeof createRunner>

const byOwnerThenAge = (a: Bound, b: Bound) => a.ownerSerial - b.ownerSerial || a.serial - b.serial

/** Chooses the bindings that an event is for, and calls them. */
export function createRunner(store: BindingStore, onError: ErrorHandler) {
  let newestAdmitted = 0

  const isAdmitted = ({ serial }: Bound) => serial <= newestAdmitted

  function run(chosen: Bound[], event: BindingEvent) {
    for (const bound of chosen.sort(byOwnerThenAge)) {
      if (!isAdmitted(bound) || !store.isLive(bound)) continue
      try {
        bound.handler(event as never, bound.owner)
      } catch (error) {
        onError(error, `a "${bound.control ?? bound.phase}" binding of entity ${bound.owner}`)
      }
    }
  }

  return {
    /** Called between events, so that a binding made during one waits for the next. */
    admitNew() {
      newestAdmitted = store.made
    },
    pressOf(stroke: Stroke): Press {
      const rivals = store.onButton(stroke.names).filter(isAdmitted)
      return { ...stroke, fit: rivals.reduce((best, { chords }) => Math.max(best, bestFit(chords, stroke)), 0) }
    },
    button(phase: ButtonPhase, press: Press, event: ButtonEvent) {
      const wants = (bound: Bound) =>
        bound.phase === phase &&
        bestFit(bound.chords, press) >= press.fit &&
        !(event.forced && bound.control !== undefined)
      run(store.onButton(press.names).filter(wants), event)
    },
    move: (event: BindingEvent) => run(store.onMove(), event),
  }
}
