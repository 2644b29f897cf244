import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const hydrogen: BuiltInElement = {
  identifier: 'H2',
  type: Type.H2,
  name: 'HYGN',
  description: 'Burns with oxygen to make water. Fuses when hot and pressed.',
  color: 0x5070ff,
  state: 'gas',
  flags: ['passesLight'],
  advection: 2,
  airDrag: 0,
  diffusion: 3,
  hardness: 0,
  heatConduct: 251,
}
