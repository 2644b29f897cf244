import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const brokenElectronics: BuiltInElement = {
  identifier: 'BREC',
  type: Type.BREC,
  name: 'BREL',
  description: 'What a pulse leaves of a circuit. It still conducts.',
  color: 0x707060,
  state: 'powder',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  gravity: 0.18,
  meltable: 2,
  hardness: 2,
  heatConduct: 211,
}
