import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const filter: BuiltInElement = {
  identifier: 'FILT',
  type: Type.FILT,
  description: 'Changes the colour of the light and rays that pass through it.',
  color: 0x000056,
  state: 'solid',
  flags: ['passesLight', 'lifeCountsDown', 'ignoresAmbientHeat'],
  hardness: 1,
  heatConduct: 251,
}
