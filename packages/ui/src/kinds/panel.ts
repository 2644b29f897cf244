import type { Kind } from '../widgets/kind'
import { column } from './column'
import type { ContainerProps } from './container'

export const panel: Kind<ContainerProps> = {
  ...column,
  name: 'panel',
  defaults: { ...column.defaults, passThrough: false, background: 'surface', border: 'border', padding: 12, gap: 8 },
}
