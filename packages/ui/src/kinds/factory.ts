import type { Parent, Widget } from '../widgets/handles'
import type { Kind } from '../widgets/kind'
import type { WidgetProps } from '../widgets/props'

export type Make = <Props extends WidgetProps>(
  kind: Kind<Props>,
  props?: Partial<Props>,
  children?: readonly Widget[],
) => unknown

/** The factory of a kind that has no children. */
export const leaf =
  <Props extends WidgetProps>(make: Make, kind: Kind<Props>) =>
  (props?: Partial<Props>) =>
    make(kind, props) as Widget<Props>

export const parent =
  <Props extends WidgetProps>(make: Make, kind: Kind<Props>) =>
  (props?: Partial<Props>, children?: readonly Widget[]) =>
    make(kind, props, children) as Parent<Props>
