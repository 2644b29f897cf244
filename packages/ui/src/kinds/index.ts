import { button } from './button'
import { column } from './column'
import { leaf, type Make, parent } from './factory'
import { grid } from './grid'
import { panel } from './panel'
import { placeholder } from './placeholder'
import { row } from './row'
import { createTextFactories } from './text-factories'

/** The ui's widget factories: one line for each kind. A new widget is not shown until it is added to the screen. */
export function createFactories(make: Make) {
  return {
    ...createTextFactories(make),
    /** Runs its action on a click, a tap, Enter or Space. */
    button: leaf(make, button),
    /** Sets its children from top to bottom. It is clear, and the pointer goes through it. */
    column: parent(make, column),
    /** Sets its children in equal cells, and wraps. It is clear, and the pointer goes through it. */
    grid: parent(make, grid),
    /** A padded column on a surface, which keeps the pointer from the scene. */
    panel: parent(make, panel),
    /** Keeps room for the scene: it grows, draws nothing, and lets the pointer through. Read its `bounds`. */
    placeholder: parent(make, placeholder),
    /** Sets its children from left to right. It is clear, and the pointer goes through it. */
    row: parent(make, row),
  }
}

export type Factories = ReturnType<typeof createFactories>
