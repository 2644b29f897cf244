import type { Rect, Widget } from '@siltkit/ui'
import type { Callback } from '../host/callbacks'
import type { Mod } from '../host/mods'

/** What the widgets hold between them. Each kind uses a few. */
export interface State {
  visible: boolean
  enabled: boolean
  checked: boolean
  readOnly: boolean
  text: string
  /** A button's tooltip, or a textbox's placeholder. */
  hint: string
  /** A slider's value, or a bar's progress. */
  value: number
  steps: number
}

export const INITIAL_STATE: State = {
  visible: true,
  enabled: true,
  checked: false,
  readOnly: false,
  text: '',
  hint: '',
  value: 0,
  steps: 0,
}

/** A widget as Lua sees it. It has an entity only while it is shown, so that one a mod has dropped costs the world nothing. */
export interface Component {
  readonly mod: Mod
  readonly state: State
  rect: Rect
  /** Its height follows its text. */
  fitsText?: boolean
  container?: Container
  listener?: Callback
  widget?: Widget
  /** Takes the widget away. */
  hide?: () => void
  /** Makes a widget that reports what the user does. */
  build(): Widget
  /** The properties of its widget, but for its place. */
  props(scale: number): object
}

/** A window, or the game screen. */
export interface Container {
  readonly components: Set<Component>
  /** The component that takes the keyboard when this is next shown. */
  focus?: Component
  /** What holds the widgets, while this is shown. */
  parent?: { add(widget: Widget): void }
  /** Where its corner is on Powder Toy's screen. The game screen has none of its own. */
  rect?: Rect
}
