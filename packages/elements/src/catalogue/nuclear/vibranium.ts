import type { BuiltInElement } from '../../index'
import { vibrating } from '../rules/vibrating'
import { Type } from '../type'

export const vibranium: BuiltInElement = {
  identifier: 'VIBR',
  type: Type.VIBR,
  description: 'Stores heat and pressure, and lets them out in a blast.',
  color: 0x005000,
  menuSection: 'nuclear',
  state: 'solid',
  flags: ['lifeCountsDown'],
  airLoss: 0.85,
  hardness: 0,
  heatConduct: 251,
  starts: { temp: 273.15 },

  ...vibrating,
}
