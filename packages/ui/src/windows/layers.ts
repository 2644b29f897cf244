import { inset } from '../geometry'
import { column } from '../kinds/column'
import type { ContainerProps } from '../kinds/container'
import type { Kind } from '../widgets/kind'

/** The bottom layer, which windows cover. */
export const screenKind: Kind<ContainerProps> = {
  ...column,
  describe: (node) => ({ ...column.describe(node), inert: node.state.covered }),
}

/** Lies under a window or a popup, and keeps the pointer from all that is behind. */
export const backdrop: Kind<ContainerProps> = {
  ...column,
  name: 'backdrop',
  defaults: { ...column.defaults, passThrough: false, radius: 0 },
  placeOn: (_node, screen) => inset(screen),
}
