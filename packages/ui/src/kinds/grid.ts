import { type GridFlowProps, gridFlow } from '../layout/grid-flow'
import type { Kind } from '../widgets/kind'
import { count, length } from '../widgets/rules'
import { type ContainerProps, containerDefaults, containerOf, containerRules } from './container'

/** A grid's properties. */
export interface GridProps extends ContainerProps, GridFlowProps {}

export const grid: Kind<GridProps> = {
  name: 'grid',
  defaults: containerDefaults,
  rules: { ...containerRules, columns: count, cellWidth: length, cellHeight: length },
  ...containerOf<GridProps>(gridFlow),
}
