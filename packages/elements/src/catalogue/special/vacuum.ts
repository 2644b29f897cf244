import type { BuiltInElement } from '../../index'
import { sucking } from '../rules/draining'
import { Type } from '../type'

export const vacuum: BuiltInElement = {
  identifier: 'BHOL',
  type: Type.BHOL,
  name: 'VACU',
  description: 'Sucks in air and swallows particles, growing hot.',
  color: 0x303030,
  menuSection: 'special',
  state: 'solid',
  airLoss: 0.95,
  hotAir: -0.01,
  hardness: 0,
  heatConduct: 255,
  starts: { temp: 365.15 },

  ...sucking,
}
