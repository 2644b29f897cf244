import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const bomb: BuiltInElement = {
  identifier: 'BOMB',
  type: Type.BOMB,
  description: 'Blasts a round hole in whatever it lands on.',
  color: 0xfff288,
  menuSection: 'explosives',
  state: 'powder',
  flags: ['sparesEmbers'],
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
