import type { BuiltInElement } from '../../index'
import { blowing } from '../rules/draining'
import { Type } from '../type'

export const vent: BuiltInElement = {
  identifier: 'WHOL',
  type: Type.WHOL,
  name: 'VENT',
  description: 'Blows air outwards, and so pushes particles away.',
  color: 0xefefef,
  menuSection: 'special',
  state: 'solid',
  airLoss: 0.95,
  hotAir: 0.01,
  hardness: 0,
  heatConduct: 255,
  starts: { temp: 279.15 },

  ...blowing,
}
