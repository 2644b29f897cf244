import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const breakableClone: BuiltInElement = {
  identifier: 'BCLN',
  type: Type.BCLN,
  description: 'Copies what touched it, until pressure breaks it.',
  color: 0xffd040,
  menuSection: 'special',
  state: 'solid',
  flags: ['passesLight', 'lifeCountsDown', 'diesAfterCountdown', 'noCtypeDraw'],
  airLoss: 0.97,
  loss: 0.5,
  hardness: 12,
  heatConduct: 251,
  carriesTypeIn: ['ctype'],
}
