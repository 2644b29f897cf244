import type { ModifierFlags } from '../buttons/modifiers'
import type { FedEvent, Queued } from '../events/events'
import type { State } from '../state/state'
import type { Size } from '../types'

/** What the page is connected to. */
export interface Sink {
  readonly state: State
  readonly queue: Queued[]
  readonly mac: boolean
  readonly size: Size | undefined
  push(event: FedEvent): void
  /** Whether a binding takes this button from the browser. */
  isBound(names: readonly string[], flags: ModifierFlags): boolean
  close(): void
}

type DomEvents = WindowEventMap & DocumentEventMap

/** What each kind of DOM event is read with. */
export interface Source extends Sink {
  readonly target: HTMLElement
  readonly view: Window
  /** Listens until the input is disposed. */
  on<Type extends keyof DomEvents>(
    where: EventTarget,
    type: Type,
    listener: (event: DomEvents[Type]) => void,
    options?: AddEventListenerOptions,
  ): void
  /** Listens to the whole page, before anything on it can stop the event. */
  spy<Type extends keyof DomEvents>(type: Type, listener: (event: DomEvents[Type]) => void): void
  /** Whether a key or a focus event is the target's, or that of a field that text is grabbed from. */
  hasKeys(event: Event): boolean
  locate(event: MouseEvent): { x: number; y: number }
}
