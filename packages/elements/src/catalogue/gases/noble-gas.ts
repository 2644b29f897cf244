import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const nobleGas: BuiltInElement = {
  identifier: 'NBLE',
  type: Type.NBLE,
  description: 'A spark turns it into plasma for a while.',
  color: 0xeb4917,
  state: 'gas',
  flags: ['conducts', 'lifeCountsDown'],
  hotAir: 0.001,
  hardness: 1,
  photonReflectWavelengths: 0x3fff8000,
  heatConduct: 106,
  starts: { temp: 297.15 },
}
