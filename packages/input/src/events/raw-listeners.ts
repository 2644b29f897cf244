import { createListeners, type ErrorHandler, type Listener, type Listeners } from '@siltkit/core'
import type { ListenOptions } from '../types'
import type { RawEvents } from './events'

type RawEvent = RawEvents[keyof RawEvents]

const TYPES = ['keypress', 'keyrelease', 'mousedown', 'mouseup', 'mousemove', 'mousewheel', 'mouseleave'] as const

export type RawListeners = ReturnType<typeof createRawListeners>

/** One set of core's listeners for each priority in use. */
export function createRawListeners(onError: ErrorHandler) {
  let tiers: readonly { priority: number; listeners: Listeners<RawEvents> }[] = []
  let sent = 0

  function tierAt(priority: number) {
    const existing = tiers.find((tier) => tier.priority === priority)
    if (existing) return existing.listeners
    const listeners = createListeners<RawEvents>({ types: TYPES, onError })
    tiers = [...tiers, { priority, listeners }].sort((a, b) => b.priority - a.priority)
    return listeners
  }

  return {
    listen<Type extends keyof RawEvents>(type: Type, listener: Listener<RawEvents[Type]>, options?: ListenOptions) {
      const priority = options?.priority ?? 0
      if (typeof listener !== 'function') throw new TypeError(`A "${type}" listener must be a function.`)
      if (typeof priority !== 'number' || Number.isNaN(priority))
        throw new TypeError(`A listener's priority must be a number, not ${priority}.`)
      // One that is added during an event waits for the next, even in a tier that has yet to run.
      const addedDuring = sent
      return tierAt(priority).listen(type, (event) => sent === addedDuring || listener(event))
    },
    /** Returns whether the event goes on. */
    send(event: RawEvent, cancellable = true) {
      sent++
      for (const { listeners } of tiers) {
        if (!cancellable) listeners.emit(event.type, event)
        else if (!listeners.offer(event.type, event)) return false
      }
      return true
    },
    clear() {
      for (const { listeners } of tiers) listeners.clear()
    },
  }
}
