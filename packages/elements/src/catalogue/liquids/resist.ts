import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const resist: BuiltInElement = {
  identifier: 'RSST',
  type: Type.RSST,
  description: 'A liquid that light hardens, and that sparks destroy.',
  color: 0xf95b49,
  state: 'liquid',
  flags: ['conducts', 'passesLight', 'passesNeutrons', 'lifeCountsDown'],
  advection: 0.3,
  airDrag: 0.02,
  loss: 0.8,
  gravity: 0.15,
  weight: 33,
  hardness: 50,
  heatConduct: 55,
  starts: { temp: 315.15 },
  carriesTypeIn: ['ctype', 'tmp'],
}
