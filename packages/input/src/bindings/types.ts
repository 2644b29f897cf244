import type { Moment } from '../events/events'

/** The parts of a press: one `down`, a `hold` in each step, one `up`. */
export type ButtonPhase = 'down' | 'hold' | 'up'

/** A name such as `'Space'`, `'z'`, `'MouseLeft'` or `'Mod+Shift+z'`, or a list that means any of them. */
export type Buttons = string | readonly string[]

/** What a control's name stands for. */
export interface Control {
  readonly is: ButtonPhase
  readonly with: Buttons
}

/** What the handler of every binding gets. */
export interface BindingEvent extends Moment {
  /** Whether a button was down at that moment. */
  isDown(buttons: Buttons): boolean
}

/** What the handler of a button or a control gets. */
export interface ButtonEvent extends BindingEvent {
  /** The button that fired. A key is named by its place. */
  readonly button: string
  /** The release was made up, as when the window loses focus. It is not a click. */
  readonly forced: boolean
}

/** What it returns is ignored: no binding can hide an event from another. */
export type Handler<Event = ButtonEvent> = (event: Event, owner: number) => unknown

/** Each binding is an entity with this component. The arrays are replaced as they grow, and are only to be read. */
export interface BindingComponent {
  readonly owner: Uint32Array
  /** The owner's generation, so that the binding never passes to the next entity with that id. */
  readonly generation: Uint32Array
  /** 0 down, 1 hold, 2 up, 3 move. */
  readonly phase: Uint8Array
}
