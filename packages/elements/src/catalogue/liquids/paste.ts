import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const paste: BuiltInElement = {
  identifier: 'PSTE',
  type: Type.PSTE,
  description: 'A thick liquid that hardens under pressure and bakes to brick.',
  color: 0xaa99aa,
  state: 'liquid',
  weight: 31,
  hardness: 18,
  heatConduct: 29,
  highTemperature: { limit: 747, becomes: 'BRCK' },
  highPressure: { limit: 0.5, becomes: 'PSTS' },
  starts: { temp: 293.15 },
}
