import type { BuiltInElement } from '../../index'
import { pipeRules } from '../rules/pipes/pipe-rules'
import { Type } from '../type'

export const pipe: BuiltInElement = {
  identifier: 'PIPE',
  type: Type.PIPE,
  description: 'Carries particles along its length, one way.',
  color: 0x444444,
  menuSection: 'force',
  state: 'solid',
  flags: ['lifeCountsDown'],
  airLoss: 0.95,
  hardness: 0,
  heatConduct: 251,
  highPressure: { limit: 10, becomes: 'BRMT' },
  starts: { life: 60 },
  carriesTypeIn: ['ctype'],

  ...pipeRules,
}
