import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const damageBomb: BuiltInElement = {
  identifier: 'DMG',
  type: Type.DMG,
  description: 'Bursts on impact, with a shock that breaks brittle things.',
  color: 0x88ff88,
  menuSection: 'force',
  state: 'powder',
  flags: ['sparesEmbers'],
  advection: 0,
  airDrag: 0.01,
  airLoss: 0.98,
  collision: 0,
  gravity: 0.1,
  weight: 30,
  hardness: 20,
  heatConduct: 29,
  starts: { temp: 293.15 },
}
