import type { World } from 'bitecs'
import { type Attached, type Attachment, createAttachments } from './attachments'
import { type ErrorHandler, logError } from './errors'
import type { Feature } from './feature'
import { entityOf, type HandlerOf, type Owner, resolveHandler } from './owner'

/** The sender of a notification that names none. */
export const UnknownSender: unique symbol = Symbol.for('@siltkit/unknown-sender')

/** Is given the entity that sent a notification, and its name. */
export type Subscriber<Name extends string = string> = (sender: number | typeof UnknownSender, name: Name) => unknown

/** Messages to the whole world. `Name` can narrow them to a list, so that a misspelt one does not compile. */
export interface Notifications<Name extends string = string> extends Feature {
  readonly components: { readonly Subscription: Attached }
  /** `react` only clears away the subscriptions of owners that are gone. They stop hearing at once without it. */
  readonly systems: { readonly react: () => void }
  /** Subscribes until the owner is removed, or the returned function is called. */
  on<Of extends Owner>(owner: Of, name: Name, handler: HandlerOf<Of, Subscriber<Name>>): () => void
  /** Runs every subscriber before it returns: the oldest owner's first, and each owner's in the order made. */
  send(name: Name, sender?: Owner): void
}

/** Subscribers that answer each other without end are stopped here, before the stack overflows. */
const DEEPEST = 100

function expectName(name: unknown) {
  if (typeof name !== 'string') throw new TypeError(`The name of a notification must be a string, not ${typeof name}.`)
}

/** Makes notifications for a world. A subscriber that throws goes to `onError`, and the others still run. */
export function createNotifications<Name extends string = string>(
  world: World,
  { onError = logError }: { onError?: ErrorHandler } = {},
): Notifications<Name> {
  type Subscription = { name: Name; run: Subscriber<Name> }
  const byName = new Map<Name, Set<Attachment<Subscription>>>()
  const subscriptions = createAttachments<Subscription>(world, 'subscription', (ended) => {
    const others = byName.get(ended.data.name)
    if (others?.delete(ended) && others.size === 0) byName.delete(ended.data.name)
  })
  let depth = 0
  let isRunaway = false

  function deliver(subscription: Attachment<Subscription>, sender: number | typeof UnknownSender) {
    const { name, run } = subscription.data
    try {
      if (!isRunaway && subscriptions.isLive(subscription)) run(sender, name)
    } catch (error) {
      onError(error, `a subscriber to "${name}"`)
    }
  }

  return {
    components: { Subscription: subscriptions.component },
    systems: { react: subscriptions.removeOrphans },
    dispose: subscriptions.dispose,

    on(owner, name, handler) {
      expectName(name)
      const subscription = subscriptions.add(owner, { name, run: resolveHandler(owner, handler) })
      byName.set(name, (byName.get(name) ?? new Set()).add(subscription))
      return () => subscriptions.end(subscription)
    },

    send(name, sender) {
      expectName(name)
      if (depth === DEEPEST) {
        isRunaway = true
        throw new RangeError(`"${name}" was sent from ${DEEPEST} notifications deep: subscribers answer each other.`)
      }
      const hearers = [...(byName.get(name) ?? [])].sort((a, b) => a.generation - b.generation)
      depth++
      try {
        for (const hearer of hearers) deliver(hearer, sender === undefined ? UnknownSender : entityOf(sender))
      } finally {
        if (--depth === 0) isRunaway = false
      }
    },
  }
}
