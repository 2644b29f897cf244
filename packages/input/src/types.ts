import type { ErrorHandler, Feature, HandlerOf, Listener, Owner } from '@siltkit/core'
import type { BindingComponent, BindingEvent, BindingOptions, Buttons, Control, Handler } from './bindings/types'
import type { FedEvent, Modifiers, PointerType, RawEvents } from './events/events'

export interface Size {
  readonly width: number
  readonly height: number
}

export interface Rect extends Size {
  readonly x: number
  readonly y: number
}

/** The options of `createInput`. */
export interface InputOptions<ControlName extends string = string, ContextName extends string = string> {
  /** A canvas, or an element that holds one. Leave it out to feed events by hand. */
  target?: HTMLElement
  controls?: Readonly<Record<ControlName, Control<NoInfer<ContextName>>>>
  /** Groups of bindings that are switched together. Unless told, one is enabled and has priority 0. */
  contexts?: Readonly<Record<ContextName, { readonly priority?: number; readonly enabled?: boolean }>>
  /** Makes positions whole pixels of a game of this size that fills the target. It is read at each event. */
  size?: Size
  /** On a Mac, `Mod` is Meta. Unless told, it is read from the target's browser, and is false with no target. */
  mac?: boolean
  onError?: ErrorHandler
}

/** The options of `listen`. */
export interface ListenOptions {
  /** Higher runs first, and equals run in the order added. 0 unless told. */
  priority?: number
  /** It goes on hearing while the input is blocked, as the blocking window's own listeners must. */
  whileBlocked?: boolean
}

/** The options of `value`, `axis` and `vector`. */
export interface AnalogOptions {
  /** Reads only this player's gamepad. The keyboard and the mouse are player 0's. */
  player?: number
  /** Amounts up to this count as 0. 0.15 unless told. */
  deadZone?: number
}

/** Where the pointer is, from the target's top left corner. */
export interface Pointer {
  readonly x: number
  readonly y: number
  readonly type: PointerType
  /** False until it is first seen, after it leaves the target, and after a finger lifts. */
  readonly present: boolean
}

/** Written as a method, so that an input with its own names still fits where any input will do. */
type Bind<ContextName extends string> = {
  bind<Of extends Owner>(
    owner: Of,
    buttons: Buttons,
    handler: HandlerOf<Of, Handler>,
    options?: BindingOptions<ContextName>,
  ): () => void
}['bind']

/** A binding ends when its owner is removed, or when the function that it returned is called. */
export interface Input<ControlName extends string = string, ContextName extends string = string> extends Feature {
  readonly components: { readonly Binding: BindingComponent }
  /** Run `input`, which dispatches the queued events, once before each step of the game. `draw` sends `tick`. */
  readonly systems: { readonly input: () => void; readonly draw: () => void }

  /** Runs once when a button goes down. Key repeat does not run it again. */
  readonly onDown: Bind<ContextName>
  /** Runs in every step while a button is down, and once for a tap between two steps. */
  readonly onHold: Bind<ContextName>
  /** Runs once when a button comes up, even by force. */
  readonly onUp: Bind<ContextName>
  /** Another spelling of `onDown`. */
  readonly buttonDown: Bind<ContextName>
  /** Another spelling of `onHold`. */
  readonly onHeld: Bind<ContextName>
  /** Another spelling of `onHold`. */
  readonly buttonHold: Bind<ContextName>
  /** Another spelling of `onHold`. */
  readonly buttonHeld: Bind<ContextName>
  /** Another spelling of `onUp`. */
  readonly buttonUp: Bind<ContextName>
  /** Runs when a button comes up soon after it went down. */
  readonly onTap: Bind<ContextName>
  /** Runs once when a button has been down for a while. */
  readonly onLongPress: Bind<ContextName>
  /** Runs when a button goes down a second time soon after the first. */
  readonly onDoubleTap: Bind<ContextName>
  /** Runs when the buttons have gone down in the order listed, each soon after the one before. */
  readonly onSequence: Bind<ContextName>
  /** Runs as its control says, but never for a forced release. */
  onControl<Of extends Owner>(
    owner: Of,
    control: ControlName,
    handler: HandlerOf<Of, Handler>,
    options?: BindingOptions<ContextName>,
  ): () => void
  /** Runs in every step with the pointer's position. For each point of a stroke, listen to `mousemove`. */
  onMove<Of extends Owner>(
    owner: Of,
    handler: HandlerOf<Of, Handler<BindingEvent>>,
    options?: Pick<BindingOptions<ContextName>, 'once' | 'context'>,
  ): () => void

  /** Its bindings hear the presses that begin from now on. During an event, it waits for the end of that event. */
  enable(context: ContextName): void
  /** Its bindings get a forced release of what is held. During an event, it waits for the end of that event. */
  disable(context: ContextName): void
  isEnabled(context: ContextName): boolean

  /** Sees raw events before the bindings. Returning `false` hides one from later listeners, bindings and polling. */
  listen<Type extends keyof RawEvents>(
    type: Type,
    listener: Listener<RawEvents[Type]>,
    options?: ListenOptions,
  ): () => void
  /** Queues an event for the next step. */
  feed(event: FedEvent): void
  /** Keeps input from bindings and ordinary listeners, for a blocking window, until the returned function is called. */
  block(): () => void

  /**
   * Turns on text events, from the end of the next input step until the returned function is called. Given a form
   * field, it reads that field's keys and text, and leaves its focus and its value to the caller.
   */
  grabText(field?: HTMLElement): () => void
  /** Says where text is being entered, in the pointer's units, so that an input method's list appears beside it. */
  placeText(box: Rect): void
  showCursor(): void
  hideCursor(): void

  /** Whether any of these is down. */
  isDown(buttons: Buttons, options?: { player?: number }): boolean
  /** Whether any of these went down in this step. */
  justPressed(buttons: Buttons, options?: { player?: number }): boolean
  /** Whether any of these came up in this step. */
  justReleased(buttons: Buttons, options?: { player?: number }): boolean
  /** How far a control's buttons are down, from 0 to 1. Only sticks and triggers give fractions. */
  value(control: ControlName, options?: AnalogOptions): number
  /** From -1 to 1. */
  axis(negative: ControlName, positive: ControlName, options?: AnalogOptions): number
  /** No longer than 1, with y growing downwards. */
  vector(
    left: ControlName,
    right: ControlName,
    up: ControlName,
    down: ControlName,
    options?: AnalogOptions,
  ): { x: number; y: number }
  readonly pointer: Pointer
  readonly modifiers: Modifiers
  /** The sum of this step's wheel steps. Positive is up. */
  readonly wheel: number
  /** The players whose gamepads are plugged in. */
  readonly gamepads: readonly number[]
}
