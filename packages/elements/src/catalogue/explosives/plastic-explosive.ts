import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const plasticExplosive: BuiltInElement = {
  identifier: 'PLEX',
  type: Type.PLEX,
  name: 'C-4',
  description: 'A solid explosive, set off by flame, spark or pressure.',
  color: 0xd080e0,
  menuSection: 'explosives',
  state: 'solid',
  flags: ['yieldsToNeutrons'],
  flammable: 1000,
  explosive: 2,
  meltable: 50,
  hardness: 1,
  photonReflectWavelengths: 0x1f00003e,
  heatConduct: 88,
  highTemperature: { limit: 673, becomes: 'FIRE' },
}
