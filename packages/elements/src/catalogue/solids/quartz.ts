import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const quartz: BuiltInElement = {
  identifier: 'QRTZ',
  type: Type.QRTZ,
  description: 'A crystal that grows in salt water, and conducts when cold or pressed.',
  color: 0xaadddd,
  state: 'solid',
  flags: ['passesLight', 'glowsHot', 'lifeCountsDown'],
  hardness: 0,
  heatConduct: 3,
  highTemperature: { limit: 2573.15, becomes: 'LAVA' },
}
