import { type ErrorHandler, logError } from './errors'

/** Returning exactly `false` cancels the event, if it is one that can be cancelled. */
export type Listener<Event> = (event: Event) => unknown

/** The options of `createListeners`. */
export interface ListenersOptions<Events> {
  /** Every type of event. Listening for any other is an error. */
  types: readonly (keyof Events & string)[]
  onError?: ErrorHandler
}

/** Ordered lists of listeners. `Events` maps each type of event to its data. */
export interface Listeners<Events> {
  /** Adds a listener after the others of its type, from the next event on. Returns the function that removes it. */
  listen<Type extends keyof Events & string>(type: Type, listener: Listener<Events[Type]>): () => void
  /** Calls the listeners until one cancels. Returns whether the event goes on. */
  offer<Type extends keyof Events & string>(type: Type, event: Events[Type]): boolean
  /** Calls all the listeners, for an event that cannot be cancelled. */
  emit<Type extends keyof Events & string>(type: Type, event: Events[Type]): void
  /** Removes all the listeners. */
  clear(): void
}

interface Entry {
  listener: Listener<never>
  removed: boolean
}

/** Listeners may add and remove listeners, and send events. One that throws is reported, and cancels nothing. */
export function createListeners<Events>({ types, onError = logError }: ListenersOptions<Events>): Listeners<Events> {
  // A list is replaced and never changed, so a dispatch under way keeps the one that it started with.
  const lists = new Map<string, readonly Entry[]>(types.map((type) => [type, []]))

  function listOf(type: string) {
    const list = lists.get(type)
    if (!list) throw new Error(`"${type}" is not a type of event. The types are ${types.join(', ')}.`)
    return list
  }

  function dispatch(type: string, event: unknown, cancellable: boolean) {
    for (const entry of listOf(type)) {
      if (entry.removed) continue
      try {
        if (entry.listener(event as never) === false && cancellable) return false
      } catch (error) {
        onError(error, `a "${type}" listener`)
      }
    }
    return true
  }

  return {
    listen(type, listener) {
      if (typeof listener !== 'function') throw new TypeError(`A "${type}" listener must be a function.`)
      const entry = { listener, removed: false }
      lists.set(type, [...listOf(type), entry])
      return () => {
        entry.removed = true
        const remaining = listOf(type).filter((other) => other !== entry)
        lists.set(type, remaining)
      }
    },
    offer: (type, event) => dispatch(type, event, true),
    emit: (type, event) => void dispatch(type, event, false),
    clear() {
      for (const [type, list] of lists) {
        for (const entry of list) entry.removed = true
        lists.set(type, [])
      }
    },
  }
}
