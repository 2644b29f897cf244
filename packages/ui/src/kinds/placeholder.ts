import type { Kind } from '../widgets/kind'
import { column } from './column'
import type { ContainerProps } from './container'

/** Room for the scene. With a `name`, a screen reader is told that there is a picture here. */
export const placeholder: Kind<ContainerProps> = {
  ...column,
  name: 'placeholder',
  defaults: { ...column.defaults, grow: 1 },
  describe: ({ props: { name }, children }) =>
    name ? { attributes: { role: children.length > 0 ? 'group' : 'img', 'aria-label': name } } : {},
}
