import type { ModifierFlags } from '../buttons/modifiers'
import type { Queue } from '../events/queue'

/** What the page is connected to. */
export interface Sink {
  readonly queue: Queue
  readonly mac: boolean
  /** Whether a binding takes this button from the browser. */
  isBound(names: readonly string[], flags: ModifierFlags): boolean
}

type DomEvents = WindowEventMap & DocumentEventMap

/** What each kind of DOM event is read with. */
export interface Source extends Sink {
  readonly target: HTMLElement
  /** Listens until the input is disposed. */
  on<Type extends keyof DomEvents>(
    where: EventTarget,
    type: Type,
    listener: (event: DomEvents[Type]) => void,
    options?: AddEventListenerOptions,
  ): void
}
