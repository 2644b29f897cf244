import { createListeners, type ErrorHandler, type Listeners } from '@siltkit/core'
import { check, ofType } from '../check'
import { isHeard, momentOf, type State } from '../state/state'
import type { Input } from '../types'
import type { Moment, RawEvents } from './events'

const TYPES = [
  ...['keypress', 'keyrelease', 'textinput', 'textediting'],
  ...['mousedown', 'mouseup', 'mousemove', 'mousewheel', 'mouseleave', 'pinch', 'tick', 'blur', 'close'],
] as (keyof RawEvents)[]

/** Adds the moment to an event's own data, and sends it. Returns whether it goes on to the bindings. */
export type Send = <Type extends keyof RawEvents>(
  type: Type,
  data: Omit<RawEvents[Type], keyof Moment | 'type'> & Partial<Moment>,
  cancellable?: boolean,
) => boolean

/** One set of core's listeners for each priority in use. */
export function createRawListeners(state: State, onError: ErrorHandler) {
  let tiers: readonly { priority: number; listeners: Listeners<RawEvents> }[] = []
  let sent = 0
  /** The number of the event being sent, which is lower than `sent` after a nested one. */
  let current = 0

  function tierAt(priority: number) {
    const existing = tiers.find((tier) => tier.priority === priority)
    if (existing) return existing.listeners
    const listeners = createListeners<RawEvents>({ types: TYPES, onError })
    tiers = [...tiers, { priority, listeners }].sort((a, b) => b.priority - a.priority)
    return listeners
  }

  const listen: Input['listen'] = (type, listener, { priority = 0, whileBlocked } = {}) => {
    check('listener', listener, ofType('function'))
    check('priority of a listener', priority, ['a number', (value) => value === +value])
    // One that is added during an event waits for the next, even in a tier that has yet to run.
    const addedDuring = sent
    return tierAt(priority).listen(type, (event) => {
      const hears = type === 'close' || (!state.muted && (whileBlocked || !state.blocks))
      return hears && current > addedDuring ? listener(event) : true
    })
  }

  const send: Send = (type, data, cancellable = true) => {
    const event = { type, ...momentOf(state), ...data } as never
    const outer = current
    current = ++sent
    const goesOn = tiers.every(({ listeners }) => listeners[cancellable ? 'offer' : 'emit'](type, event) !== false)
    current = outer
    return goesOn && isHeard(state)
  }

  function clear() {
    for (const { listeners } of tiers) listeners.clear()
  }

  return { listen, send, clear }
}
