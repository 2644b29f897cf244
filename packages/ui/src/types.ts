import type { ErrorHandler, Feature } from '@siltkit/core'
import type { Input } from '@siltkit/input'
import type { Size } from './geometry'
import type { Factories } from './kinds'
import type { ContainerProps } from './kinds/container'
import type { UiWindow } from './kinds/window'
import type { Drawing } from './picture/shapes'
import type { MeasureText } from './text/font'
import type { Theme } from './theme/theme'
import type { Parent, Widget } from './widgets/handles'
import type { Dialogs } from './windows/dialogs'

/** The options of `createUi`. */
export interface UiOptions {
  input: Pick<Input, 'listen' | 'grabText' | 'placeText' | 'block' | 'pointer' | 'modifiers'>
  /**
   * The element that holds the canvas, which must also be the input's `target`. The screen follows its size, and the
   * widgets' twins go in it. Leave it out where there is no DOM.
   */
  element?: HTMLElement
  /** Of the screen, where there is no `element`. 800 × 600 unless told. */
  size?: Size
  /** `darkTheme` unless told. */
  theme?: Theme
  /** The browser's own measure unless told, or an estimate in Node. */
  measureText?: MeasureText
  /** The clock that delays tooltips, in milliseconds. */
  now?: () => number
  onError?: ErrorHandler
}

/** Widgets on a screen. Use it in the loop after its input, and before the view that draws it. */
export interface Ui extends Feature, Factories, Dialogs {
  readonly components: {
    /** Every widget's entity has it. */
    readonly Widget: object
    /** Where each widget was last laid out, by entity id. Only to be read. */
    readonly Bounds: Readonly<Record<'x' | 'y' | 'width' | 'height', readonly number[]>>
  }
  readonly systems: { readonly input: () => void; readonly draw: () => void }
  /** The column that fills the screen. A widget shows once it is somewhere inside this. */
  readonly screen: Parent<ContainerProps>
  /** The shown windows, from the bottom up. While there is one, the scene gets no input. */
  readonly windows: readonly UiWindow[]
  /** Assign another to restyle every widget. */
  theme: Theme
  /** The widget that has the pointer. There is none over the scene, or during a stroke that began there. */
  readonly hovered: Widget | undefined
  readonly focused: Widget | undefined
  /** Sets the size of a screen that has no `element`. */
  resize(size: Size): void
  /** What a renderer draws, back to front. It is the same array until something changes. */
  picture(): readonly Drawing[]
}
