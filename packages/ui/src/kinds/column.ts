import { columnFlow } from '../layout/column-flow'
import type { Kind } from '../widgets/kind'
import { type ContainerProps, containerDefaults, containerOf, containerRules } from './container'

export const column: Kind<ContainerProps> = {
  name: 'column',
  defaults: containerDefaults,
  rules: containerRules,
  ...containerOf<ContainerProps>(columnFlow),
}
