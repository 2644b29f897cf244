import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const goo: BuiltInElement = {
  identifier: 'GOO',
  type: Type.GOO,
  description: 'A soft solid that gives way under pressure, and then fades.',
  color: 0x804000,
  state: 'solid',
  flags: ['yieldsToNeutrons', 'lifeCountsDown', 'diesAfterCountdown'],
  airLoss: 0.97,
  loss: 0.5,
  hardness: 12,
  photonReflectWavelengths: 0x3ffaaa00,
  heatConduct: 75,
}
