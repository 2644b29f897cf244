import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const uranium: BuiltInElement = {
  identifier: 'URAN',
  type: Type.URAN,
  description: 'Heavy grains that heat up under pressure.',
  color: 0x707020,
  menuSection: 'nuclear',
  state: 'powder',
  flags: ['radioactive'],
  airDrag: 0.01,
  airLoss: 0.99,
  collision: 0,
  gravity: 0.4,
  hardness: 0,
  photonReflectWavelengths: 0x003fc000,
  heatConduct: 251,
  starts: { temp: 325.15 },
}
