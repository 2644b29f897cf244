import type { Kind } from '../widgets/kind'
import { column } from './column'
import type { ContainerProps } from './container'

/** The bubble that holds a tooltip's label. Its colours are the page's, reversed. */
export const tooltip: Kind<ContainerProps> = {
  ...column,
  name: 'tooltip',
  defaults: { ...column.defaults, background: 'text', padding: [5, 9] },
  describe: () => ({ attributes: { role: 'tooltip' } }),
}
