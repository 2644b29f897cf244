import type { Moment } from '../events/events'

/** The parts of a press: one `down`, a `hold` in each step, one `up`. */
export type ButtonPhase = 'down' | 'hold' | 'up'

/** A name such as `'Space'`, `'z'`, `'MouseLeft'` or `'Mod+Shift+z'`, or a list that means any of them. */
export type Buttons = string | readonly string[]

/** What can set off a binding on buttons. */
export type Gesture = ButtonPhase | 'tap' | 'longPress' | 'doubleTap' | 'sequence'

/** The last argument of every method that binds. */
export interface BindingOptions<ContextName extends string = string> {
  /** It ends as it first runs. */
  readonly once?: boolean
  /** It runs only while this context is enabled, and has its priority. */
  readonly context?: ContextName
  /** It hears only this player's gamepad. The keyboard and the mouse are player 0's. */
  readonly player?: number
  /** The longest tap (15), the length of a long press (30), or the longest gap in a double tap (18) or a sequence (30). */
  readonly steps?: number
}

/** What a control's name stands for. The buttons of a sequence are in order; any other list means "any of these". */
export interface Control<ContextName extends string = string> extends Omit<BindingOptions<ContextName>, 'once'> {
  readonly is: Gesture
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
  /** Whose gamepad it was. The keyboard and the mouse are player 0's. */
  readonly player: number
  /** The release was made up, as when the window loses focus. It is not a click. */
  readonly forced: boolean
}

/** What it returns is ignored: no binding can hide an event from another. */
export type Handler<Event = ButtonEvent> = (event: Event, owner: number) => unknown

/** Each binding is an entity with this component. The arrays are replaced as they grow, and are only to be read. */
export interface BindingComponent {
  readonly owner: Uint32Array
  /** The owner's generation, so that the binding never passes to the next entity with that id. */
  readonly generation: Float64Array
  /** 0 down, 1 hold, 2 up, 3 move, 4 tap, 5 long press, 6 double tap, 7 sequence. */
  readonly phase: Uint8Array
}
