import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const nSilicon: BuiltInElement = {
  identifier: 'NSCN',
  type: Type.NSCN,
  description: 'Passes no spark to P-type silicon, and switches things off.',
  color: 0x505080,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['conducts', 'lifeCountsDown'],
  meltable: 1,
  hardness: 1,
  photonReflectWavelengths: 0,
  heatConduct: 251,
  highTemperature: { limit: 1687, becomes: 'LAVA' },
}
