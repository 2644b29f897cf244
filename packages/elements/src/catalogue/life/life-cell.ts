import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const lifeCell: BuiltInElement = {
  identifier: 'LIFE',
  type: Type.LIFE,
  description: 'A cell of the Game of Life, or of one of its variants.',
  color: 0x0cac00,
  menuSection: 'life',
  menuVisible: false,
  state: 'solid',
  flags: ['cellular'],
  hardness: 0,
  heatConduct: 40,
  starts: { temp: 9000 },
}
