import type { BuiltInElement } from '../../index'
import { feelShock, forgetPressure, isUnshaken, ONE_STEP } from '../rules/brittleness'
import { crystallise, feedingOnBrine, isDormant, LONGEST_PAUSE, pickShade, quartzLook } from '../rules/crystallising'
import { becomeFor } from '../rules/particle'
import { Type } from '../type'

const STRENGTH_PER_KELVIN = 1.0666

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

  create(sim, id, x, y) {
    pickShade(sim, id)
    feelShock(sim, id, x, y)
  },
  onPaste: forgetPressure,
  reactions: [feedingOnBrine],
  update(sim, id, x, y) {
    if (feelShock(sim, id, x, y) > STRENGTH_PER_KELVIN * sim.fields.temp[id])
      becomeFor(sim, id, Type.PQRT, LONGEST_PAUSE)
    crystallise(sim, id, x, y)
  },
  rest: { when: (sim, id, x, y) => isDormant(sim, id) && isUnshaken(sim, id, x, y), pressureDrift: ONE_STEP },
  graphics: quartzLook,
  editing: { pressureField: 'tmp3' },
}
