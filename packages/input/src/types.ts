import type { ErrorHandler, Feature, Listener } from '@siltkit/core'
import type { BindingComponent, BindingEvent, Buttons, Control, Handler } from './bindings/types'
import type { FedEvent, Modifiers, PointerType, RawEvents } from './events/events'

/** The options of `createInput`. */
export interface InputOptions<ControlName extends string = string> {
  /** A canvas, or an element that holds one. Leave it out to feed events by hand. */
  target?: HTMLElement
  controls?: Readonly<Record<ControlName, Control>>
  /** On a Mac, `Mod` is Meta. Unless told, it is read from the target's browser, and is false with no target. */
  mac?: boolean
  onError?: ErrorHandler
}

/** The options of `listen`. */
export interface ListenOptions {
  /** Higher runs first, and equals run in the order added. 0 unless told. */
  priority?: number
}

/** Where the pointer is, in CSS pixels from the target's top left corner. */
export interface Pointer {
  readonly x: number
  readonly y: number
  readonly type: PointerType
  /** False until it is first seen, after it leaves the target, and after a finger lifts. */
  readonly present: boolean
}

/** A binding ends when its owner is removed, or when the function that it returned is called. */
export interface Input<ControlName extends string = string> extends Feature {
  readonly components: { readonly Binding: BindingComponent }
  /** Dispatches the queued events. Run it once before each step of the game. */
  readonly systems: { readonly input: () => void }

  /** Runs once when a button goes down. Key repeat does not run it again. */
  onDown(owner: number, buttons: Buttons, handler: Handler): () => void
  /** Runs in every step while a button is down, and once for a tap between two steps. */
  onHold(owner: number, buttons: Buttons, handler: Handler): () => void
  /** Runs once when a button comes up, even by force. */
  onUp(owner: number, buttons: Buttons, handler: Handler): () => void
  /** Runs as its control says, but never for a forced release. */
  onControl(owner: number, control: ControlName, handler: Handler): () => void
  /** Runs in every step with the pointer's position. For each point of a stroke, listen to `mousemove`. */
  onMove(owner: number, handler: Handler<BindingEvent>): () => void

  /** Sees raw events before the bindings. Returning `false` hides one from later listeners, bindings and polling. */
  listen<Type extends keyof RawEvents>(
    type: Type,
    listener: Listener<RawEvents[Type]>,
    options?: ListenOptions,
  ): () => void
  /** Queues an event for the next step. */
  feed(event: FedEvent): void

  /** Whether any of these is down. */
  isDown(buttons: Buttons): boolean
  /** Whether any of these went down in this step. */
  justPressed(buttons: Buttons): boolean
  /** Whether any of these came up in this step. */
  justReleased(buttons: Buttons): boolean
  readonly pointer: Pointer
  readonly modifiers: Modifiers
  /** The sum of this step's wheel steps. Positive is up. */
  readonly wheel: number
}
