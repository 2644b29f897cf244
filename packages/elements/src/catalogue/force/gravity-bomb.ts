import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const gravityBomb: BuiltInElement = {
  identifier: 'GBMB',
  type: Type.GBMB,
  description: 'Sticks to what it hits, pulls things in, then flings them out.',
  color: 0x1144bb,
  menuSection: 'force',
  state: 'powder',
  flags: ['lifeCountsDown', 'diesAfterCountdown'],
  advection: 0.6,
  airDrag: 0.01,
  airLoss: 0.98,
  collision: 0,
  gravity: 0.1,
  weight: 30,
  hardness: 20,
  heatConduct: 29,
  starts: { temp: 293.15 },
}
