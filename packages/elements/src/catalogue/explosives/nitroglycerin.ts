import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const nitroglycerin: BuiltInElement = {
  identifier: 'NITR',
  type: Type.NITR,
  description: 'A liquid explosive, set off by heat or pressure.',
  color: 0x20e010,
  menuSection: 'explosives',
  state: 'liquid',
  advection: 0.5,
  airDrag: 0.02,
  airLoss: 0.92,
  loss: 0.97,
  gravity: 0.2,
  weight: 23,
  flammable: 1000,
  explosive: 2,
  hardness: 3,
  photonReflectWavelengths: 0x0007c000,
  heatConduct: 50,
  highTemperature: { limit: 673, becomes: 'FIRE' },
}
