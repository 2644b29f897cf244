import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const plutonium: BuiltInElement = {
  identifier: 'PLUT',
  type: Type.PLUT,
  description: 'Heavy fuel that neutrons split, more readily under pressure.',
  color: 0x407020,
  menuSection: 'nuclear',
  state: 'powder',
  flags: ['passesNeutrons', 'radioactive'],
  airDrag: 0.01,
  airLoss: 0.99,
  collision: 0,
  gravity: 0.4,
  hardness: 0,
  photonReflectWavelengths: 0x001fce00,
  heatConduct: 251,
  starts: { temp: 299.15 },
}
