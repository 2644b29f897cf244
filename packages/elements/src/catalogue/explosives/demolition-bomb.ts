import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const demolitionBomb: BuiltInElement = {
  identifier: 'DEST',
  type: Type.DEST,
  description: 'Burrows into almost anything, with great heat and pressure.',
  color: 0xff3311,
  menuSection: 'explosives',
  state: 'powder',
  flags: ['lifeCountsDown', 'diesAfterCountdown'],
  advection: -0.05,
  airDrag: 0,
  airLoss: 0.95,
  gravity: 0.4,
  weight: 101,
  hardness: 0,
  heatConduct: 150,
}
