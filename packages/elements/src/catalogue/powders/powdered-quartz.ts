import type { BuiltInElement } from '../../index'
import { crystallise, feedingOnBrine, isDormant, pickShade, quartzLook } from '../rules/crystallising'
import { Type } from '../type'

export const powderedQuartz: BuiltInElement = {
  identifier: 'PQRT',
  type: Type.PQRT,
  description: 'Shattered quartz. At rest in salt water, it grows back.',
  color: 0x88bbbb,
  state: 'powder',
  flags: ['passesLight', 'glowsHot'],
  gravity: 0.27,
  hardness: 0,
  heatConduct: 3,
  highTemperature: { limit: 2573.15, becomes: 'LAVA' },

  create: pickShade,
  reactions: [feedingOnBrine],
  update: crystallise,
  rest: { when: isDormant },
  graphics: quartzLook,
}
