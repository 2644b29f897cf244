import type { Parent, Widget } from '../widgets/handles'
import type { Kind } from '../widgets/kind'
import type { WidgetProps } from '../widgets/props'
import { button } from './button'
import { column } from './column'
import { grid } from './grid'
import { label } from './label'
import { panel } from './panel'
import { placeholder } from './placeholder'
import { row } from './row'

type Make = <Props extends WidgetProps>(
  kind: Kind<Props>,
  props?: Partial<Props>,
  children?: readonly Widget[],
) => unknown

/** The ui's widget factories: one line for each kind. A new widget is not shown until it is added to the screen. */
export function createFactories(make: Make) {
  const leaf =
    <Props extends WidgetProps>(kind: Kind<Props>) =>
    (props?: Partial<Props>) =>
      make(kind, props) as Widget<Props>
  const parent =
    <Props extends WidgetProps>(kind: Kind<Props>) =>
    (props?: Partial<Props>, children?: readonly Widget[]) =>
      make(kind, props, children) as Parent<Props>

  return {
    /** Runs its action on a click, a tap, Enter or Space. */
    button: leaf(button),
    /** Sets its children from top to bottom. It is clear, and the pointer goes through it. */
    column: parent(column),
    /** Sets its children in equal cells, and wraps. It is clear, and the pointer goes through it. */
    grid: parent(grid),
    /** Text to read. The pointer goes through it. */
    label: leaf(label),
    /** A padded column on a surface, which keeps the pointer from the scene. */
    panel: parent(panel),
    /** Keeps room for the scene: it grows, draws nothing, and lets the pointer through. Read its `bounds`. */
    placeholder: parent(placeholder),
    /** Sets its children from left to right. It is clear, and the pointer goes through it. */
    row: parent(row),
  }
}

export type Factories = ReturnType<typeof createFactories>
