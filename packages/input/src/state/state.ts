import type { Modifiers, Moment } from '../events/events'
import type { Pointer } from '../types'

/** How things stand, as of the event being dispatched. Its parts are replaced and never changed. */
export interface State {
  pointer: Pointer
  modifiers: Modifiers
  time: number
  wheel: number
}

export const createState = (): State => ({
  pointer: { x: 0, y: 0, type: 'mouse', present: false },
  modifiers: {
    shift: false,
    ctrl: false,
    alt: false,
    meta: false,
    altGraph: false,
    capsLock: false,
    numLock: false,
    modifierKeys: [],
  },
  time: 0,
  wheel: 0,
})

export const momentOf = ({ pointer: { x, y }, modifiers, time }: State): Moment => ({ x, y, time, ...modifiers })
