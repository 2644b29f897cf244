import type { Pushable } from '../vm/values'
import type { Callback } from './callbacks'
import type { Ownership } from './mods'

/** In the order of their numbers. */
export const EVENT_TYPES = [
  'textinput',
  'textediting',
  'keypress',
  'keyrelease',
  'mousedown',
  'mouseup',
  'mousemove',
  'mousewheel',
  'tick',
  'blur',
  'close',
  'beforesim',
  'aftersim',
  'beforesimdraw',
  'aftersimdraw',
] as const

export type EventType = (typeof EVENT_TYPES)[number]

interface Handler {
  readonly key: unknown
  readonly run: Callback
  readonly disown: () => void
}

/** The handlers of Lua's events. One that is added during an event waits for the next. */
export function createHandlers({ own }: Ownership) {
  const lists = new Map(EVENT_TYPES.map((type) => [type, new Set<Handler>()]))
  const listOf = (type: EventType) => lists.get(type) as Set<Handler>
  const find = (type: EventType, key: unknown) => [...listOf(type)].find((handler) => handler.key === key)

  function dispatch(type: EventType, args: readonly Pushable[], canCancel: boolean) {
    const list = listOf(type)
    for (const handler of [...list])
      if (list.has(handler) && handler.run(...args)?.[0] === false && canCancel) return false
    return true
  }

  return {
    /** `key` is what `remove` knows it by. It goes with the running mod. */
    add(type: EventType, key: unknown, run: Callback) {
      const handler: Handler = { key, run, disown: own(() => listOf(type).delete(handler)) }
      listOf(type).add(handler)
    },
    has: (type: EventType, key: unknown) => find(type, key) !== undefined,
    remove(type: EventType, key: unknown) {
      const handler = find(type, key)
      handler?.disown()
      if (handler) listOf(type).delete(handler)
    },
    /** For an event that can be cancelled. Returns `false` if a handler did, which stops the later ones. */
    offer: (type: EventType, ...args: Pushable[]) => dispatch(type, args, true),
    /** Every handler runs, so that one mod cannot starve another. */
    send: (type: EventType, ...args: Pushable[]) => dispatch(type, args, false),
  }
}
