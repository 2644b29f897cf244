import type { BuiltInElement } from '../../index'
import { Type } from '../type'
import { arrangingInto } from './stencil'

export const love: BuiltInElement = {
  identifier: 'LOVE',
  type: Type.LOVE,
  description: 'Arranges itself into hearts.',
  color: 0xff30ff,
  menuSection: 'special',
  menuVisible: false,
  state: 'solid',
  airLoss: 0,
  hardness: 0,
  heatConduct: 40,
  starts: { temp: 373 },

  beforePass: arrangingInto(Type.LOVE, [
    '..##.##..',
    '.#..#..#.',
    '#.......#',
    '#.......#',
    '.#.....#.',
    '.#.....#.',
    '..#...#..',
    '...#.#...',
    '....#....',
  ]),
}
