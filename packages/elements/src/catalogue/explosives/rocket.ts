import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const rocket: BuiltInElement = {
  identifier: 'FIRW',
  type: Type.FIRW,
  description: 'Takes off when lit, and bursts into coloured sparks.',
  color: 0xffa040,
  menuSection: 'explosives',
  state: 'powder',
  flags: ['lifeCountsDown'],
  advection: 0.2,
  airDrag: 0.01,
  airLoss: 0.96,
  gravity: 0.1,
  weight: 55,
  hardness: 28,
  heatConduct: 70,
}
