import type { ErrorHandler } from '@siltkit/core'
import type { Controls } from './bindings/controls'
import type { ChordParser } from './buttons/chord'
import type { Queued } from './events/events'
import type { State } from './state/state'
import type { InTurn } from './state/turns'
import type { Input } from './types'

/** Where rebinding and replay step into the flow of events. */
export interface Hooks {
  /** Keeps an event from every listener and binding by returning true. */
  claims?: ((event: Queued) => boolean) | undefined
  /** A recording or a replay. `pass` is given each step's events, and returns those to dispatch. */
  tape?: { pass(events: Queued[]): Queued[]; stop(): void } | undefined
}

/** What the package's other entry points need of an input. */
export interface Internals extends Controls {
  readonly state: State
  readonly hooks: Hooks
  readonly mac: boolean
  readonly parse: ChordParser
  readonly inTurn: InTurn
  readonly onError: ErrorHandler
  dispatch(event: Queued): void
  /** What is left of this step's events. */
  pending(): Queued[]
}

export const INTERNALS = Symbol.for('@siltkit/input')

export function internalsOf(input: Input) {
  const internals: Internals | undefined = Reflect.get(Object(input), INTERNALS)
  if (!internals) throw new TypeError('The first argument must be an input, from createInput.')
  return internals
}
