import type { ErrorHandler, Feature } from '@siltkit/core'
import type { Ids, Selector } from '@siltkit/selectors'
import type { Trigger } from './triggers'

/** Is given the id whose trigger is true. */
export type Action = (id: number) => unknown

/** The options of `bind`. */
export interface BindOptions {
  /** How often the action may run, for each entity. Left out or negative, there is no limit, and 0 unbinds. */
  times?: number
  /** Runs in place of the stored action. */
  action?: Action
}

/** The options of `createMicroEvents`. */
export interface MicroEventsOptions {
  /** Says what ids mean, and their order. Those of all the world's entities, if left out. */
  selector?: Selector
  onError?: ErrorHandler
}

/** One binding, as it is saved. Functions never are. */
export interface SavedBinding {
  readonly id: number
  readonly name: string
  /** The runs that are left, or -1 for no limit. */
  readonly times: number
  readonly hasOwnAction: boolean
  /** Which parts of an edge trigger were true when last tested. */
  readonly memory: number
}

/** Plain data, ready for `JSON.stringify`. */
export interface SavedBindings {
  readonly version: 1
  readonly bindings: readonly SavedBinding[]
}

/** Named pairs of a trigger and an action, bound to entities. */
export interface MicroEvents extends Feature {
  /** `Bound` is on each entity that has a binding. Taking it off unbinds them all. */
  readonly components: { readonly Bound: object }
  /** Tests every binding once: by the selector's order of ids, and for each id in the order first bound. */
  readonly systems: { readonly react: () => void }
  /** The id whose trigger or action is running. */
  readonly current: number | undefined

  /** Defines a name, or replaces what it means for its bindings too. Without an action, `bind` must give one. */
  storeAction(name: string, trigger: Trigger, action?: Action): void
  /**
   * Gives each id its own binding, in place of any that it has of that name. A live selection goes on binding its
   * new members, and tests only those that are in it.
   */
  bind(ids: Ids, name: string, options?: BindOptions | Action): void
  /** Removes the bindings of that name, or all. Given the live selection that was bound, it ends that too. */
  unbind(ids: Ids, name?: string): void
  /** The runs that a binding has left: `Infinity` with no limit, and 0 if there is no such binding. */
  timesLeft(id: number, name: string): number

  save(): SavedBindings
  /**
   * Replaces all bindings by the saved ones. An action of a binding's own is taken from the binding of that id and
   * name that exists now. What cannot be found is dropped and reported. Damaged data is an error, and changes nothing.
   */
  restore(saved: SavedBindings): void
}
