import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const solidPaste: BuiltInElement = {
  identifier: 'PSTS',
  type: Type.PSTS,
  description: 'Paste that stays hard for as long as it is pressed.',
  color: 0x776677,
  menuVisible: false,
  state: 'solid',
  airLoss: 0,
  hardness: 18,
  heatConduct: 29,
  lowPressure: { limit: 0.5, becomes: 'PSTE' },
  starts: { temp: 293.15 },
}
