import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const polonium: BuiltInElement = {
  identifier: 'POLO',
  type: Type.POLO,
  description: 'Gives off neutrons and heat, and decays into plutonium.',
  color: 0x506030,
  menuSection: 'nuclear',
  state: 'powder',
  flags: ['passesNeutrons', 'deadly', 'radioactive', 'lifeCountsDown'],
  airDrag: 0.01,
  airLoss: 0.99,
  collision: 0,
  gravity: 0.4,
  meltable: 1,
  hardness: 0,
  photonReflectWavelengths: 0x000ff200,
  heatConduct: 251,
  highTemperature: { limit: 526.95, becomes: 'LAVA' },
  starts: { temp: 388.15 },
}
