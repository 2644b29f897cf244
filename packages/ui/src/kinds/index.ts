import type { Widget } from '../widgets/handles'
import { button } from './button'
import { checkbox } from './checkbox'
import { column } from './column'
import { leaf, type Make, parent } from './factory'
import { grid } from './grid'
import { image } from './image'
import { list } from './list'
import { panel } from './panel'
import { placeholder } from './placeholder'
import { progressBar } from './progress-bar'
import { row } from './row'
import { select } from './select'
import { slider } from './slider'
import { createTextFactories } from './text-factories'
import { type UiWindow, type WindowProps, window } from './window'

/** The ui's widget factories: one line for each kind. A new widget is not shown until it is added to the screen. */
export function createFactories(make: Make) {
  return {
    ...createTextFactories(make),
    /** Runs its action on a click, a tap, Enter or Space. */
    button: leaf(make, button),
    /** A box with a text, which a click, a tap or Space flips. */
    checkbox: leaf(make, checkbox),
    /** Sets its children from top to bottom. It is clear, and the pointer goes through it. */
    column: parent(make, column),
    /** Sets its children in equal cells, and wraps. It is clear, and the pointer goes through it. */
    grid: parent(make, grid),
    /** Pixels, stretched to its width. It keeps their shape unless it is given a height. */
    image: leaf(make, image),
    /** A column that scrolls, by its bar, the wheel, a finger or the keys. */
    list: parent(make, list),
    /** A padded column on a surface, which keeps the pointer from the scene. */
    panel: parent(make, panel),
    /** Keeps room for the scene: it grows, draws nothing, and lets the pointer through. Read its `bounds`. */
    placeholder: parent(make, placeholder),
    /** Shows how far some work has got. It takes no input. */
    progressBar: leaf(make, progressBar),
    /** Sets its children from left to right. It is clear, and the pointer goes through it. */
    row: parent(make, row),
    /** Picks one of its `options` from a list that drops down. */
    select: leaf(make, select),
    /** Picks a whole number from 0 to `steps`, by a drag or the arrows. */
    slider: leaf(make, slider),
    /** A modal column, centred unless told. It is not added to the screen: call its `show()`. */
    window: parent(make, window) as (props?: Partial<WindowProps>, children?: readonly Widget[]) => UiWindow,
  }
}

export type Factories = ReturnType<typeof createFactories>
