import { type RowFlowProps, rowFlow } from '../layout/row-flow'
import type { Kind } from '../widgets/kind'
import { flag } from '../widgets/rules'
import { type ContainerProps, containerDefaults, containerOf, containerRules } from './container'

/** A row's properties. */
export interface RowProps extends ContainerProps, RowFlowProps {}

export const row: Kind<RowProps> = {
  name: 'row',
  defaults: { ...containerDefaults, wrap: false },
  rules: { ...containerRules, wrap: flag },
  ...containerOf<RowProps>(rowFlow),
}
