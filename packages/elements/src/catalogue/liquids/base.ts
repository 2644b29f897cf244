import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const base: BuiltInElement = {
  identifier: 'BASE',
  type: Type.BASE,
  description: 'A caustic liquid that neutralises acid and corrodes metals.',
  color: 0x90d5ff,
  state: 'liquid',
  flags: ['deadly'],
  advection: 0.5,
  airLoss: 0.97,
  loss: 0.96,
  gravity: 0.08,
  weight: 16,
  hardness: 0,
  heatConduct: 31,
  heatCapacity: 1.5,
  starts: { life: 76 },
}
