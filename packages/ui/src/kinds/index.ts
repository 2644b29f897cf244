import type { Parent, Widget } from '../widgets/handles'
import type { WidgetProps } from '../widgets/props'
import { type ButtonProps, button } from './button'
import { type CheckboxProps, checkbox } from './checkbox'
import { column } from './column'
import type { ContainerProps } from './container'
import { leaf, type Make, parent } from './factory'
import { type GridProps, grid } from './grid'
import { type ImageProps, image } from './image'
import { type LabelProps, label } from './label'
import { type ListProps, list } from './list'
import { panel } from './panel'
import { placeholder } from './placeholder'
import { type ProgressBarProps, progressBar } from './progress-bar'
import { type RowProps, row } from './row'
import { type SelectProps, select } from './select'
import { type SliderProps, slider } from './slider'
import { type TextboxProps, textbox } from './textbox'
import { type UiWindow, type WindowProps, window } from './window'

type Leaf<Props extends WidgetProps> = (props?: Partial<Props>) => Widget<Props>
type Holder<Props extends WidgetProps, Handle = Parent<Props>> = (
  props?: Partial<Props>,
  children?: readonly Widget[],
) => Handle

/** A factory for each kind of widget. A new widget is not shown until it is added to the screen. */
export interface Factories {
  /** Runs its action on a click, a tap, Enter or Space. */
  readonly button: Leaf<ButtonProps>
  /** A box with a text, which a click, a tap or Space flips. */
  readonly checkbox: Leaf<CheckboxProps>
  /** Sets its children from top to bottom. It is clear, and the pointer goes through it. */
  readonly column: Holder<ContainerProps>
  /** Sets its children in equal cells, and wraps. It is clear, and the pointer goes through it. */
  readonly grid: Holder<GridProps>
  /** Pixels, stretched to its width. It keeps their shape unless it is given a height. */
  readonly image: Leaf<ImageProps>
  /** Text to read. The pointer goes through it, unless it is `selectable`. */
  readonly label: Leaf<LabelProps>
  /** A column that scrolls, by its bar, the wheel, a finger or the keys. */
  readonly list: Holder<ListProps>
  /** A padded column on a surface, which keeps the pointer from the scene. */
  readonly panel: Holder<ContainerProps>
  /** Keeps room for the scene: it grows, draws nothing, and lets the pointer through. Read its `bounds`. */
  readonly placeholder: Holder<ContainerProps>
  /** Shows how far some work has got. It takes no input. */
  readonly progressBar: Leaf<ProgressBarProps>
  /** Sets its children from left to right. It is clear, and the pointer goes through it. */
  readonly row: Holder<RowProps>
  /** Picks one of its `options` from a list that drops down. */
  readonly select: Leaf<SelectProps>
  /** Picks a whole number from 0 to `steps`, by a drag or the arrows. */
  readonly slider: Leaf<SliderProps>
  /** One line of text to edit. In a page, the browser does the editing. */
  readonly textbox: Leaf<TextboxProps>
  /** A modal column, centred unless told. It is not added to the screen: call its `show()`. */
  readonly window: Holder<WindowProps, UiWindow>
}

export const createFactories = (make: Make): Factories => ({
  button: leaf(make, button),
  checkbox: leaf(make, checkbox),
  column: parent(make, column),
  grid: parent(make, grid),
  image: leaf(make, image),
  label: leaf(make, label),
  list: parent(make, list),
  panel: parent(make, panel),
  placeholder: parent(make, placeholder),
  progressBar: leaf(make, progressBar),
  row: parent(make, row),
  select: leaf(make, select),
  slider: leaf(make, slider),
  textbox: leaf(make, textbox),
  window: parent(make, window) as Factories['window'],
})
