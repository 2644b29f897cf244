import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const nitrogenIce: BuiltInElement = {
  identifier: 'NICE',
  type: Type.NICE,
  description: 'Frozen nitrogen. The least warmth melts it.',
  color: 0xc0e0ff,
  state: 'solid',
  hotAir: -0.0005,
  hardness: 20,
  heatConduct: 46,
  highTemperature: { limit: 63.1, becomes: 'LNTG' },
  starts: { temp: 35 },
}
