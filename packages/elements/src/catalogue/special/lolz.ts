import type { BuiltInElement } from '../../index'
import { Type } from '../type'
import { arrangingInto } from './stencil'

export const lolz: BuiltInElement = {
  identifier: 'LOLZ',
  type: Type.LOLZ,
  description: 'Arranges itself into the letters of its name.',
  color: 0x569212,
  menuSection: 'special',
  menuVisible: false,
  state: 'solid',
  airLoss: 0,
  hardness: 0,
  heatConduct: 40,
  starts: { temp: 373 },

  beforePass: arrangingInto(Type.LOLZ, [
    '.........',
    '#.....#..',
    '#.....#..',
    '#..##..#.',
    '#.#..#.#.',
    '#.#..#.#.',
    '.#.##..#.',
    '.#.....#.',
    '.#.....#.',
  ]),
}
