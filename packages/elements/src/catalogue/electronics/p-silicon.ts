import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const pSilicon: BuiltInElement = {
  identifier: 'PSCN',
  type: Type.PSCN,
  description: 'Passes sparks to any conductor, and switches things on.',
  color: 0x805050,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['conducts', 'lifeCountsDown'],
  meltable: 1,
  hardness: 1,
  photonReflectWavelengths: 0,
  heatConduct: 251,
  highTemperature: { limit: 1687, becomes: 'LAVA' },
}
