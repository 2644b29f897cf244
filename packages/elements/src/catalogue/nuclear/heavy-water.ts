import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const heavyWater: BuiltInElement = {
  identifier: 'DEUT',
  type: Type.DEUT,
  description: 'Swells with warmth and packs with cold. Neutrons set it off.',
  color: 0x00153f,
  menuSection: 'nuclear',
  state: 'liquid',
  flags: ['passesNeutrons'],
  weight: 31,
  hardness: 19,
  heatConduct: 251,
  starts: { life: 10, temp: 293.15 },
}
