import type { BuiltInElement } from '../../index'
import { bizarre, filterable } from '../rules/bizarre'
import { Type } from '../type'

export const bizarreLiquid: BuiltInElement = {
  identifier: 'BIZR',
  type: Type.BIZR,
  description: 'Freezes when heated, boils when cooled, and spreads its paint.',
  color: 0x00ff77,
  state: 'liquid',
  hardness: 20,
  heatConduct: 29,
  lowTemperature: { limit: 100, becomes: 'BIZRG' },
  highTemperature: { limit: 400, becomes: 'BIZRS' },
  starts: { ctype: 0x47ffff },

  ...bizarre,
  ...filterable,
}
