import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const proton: BuiltInElement = {
  identifier: 'PROT',
  type: Type.PROT,
  description: 'Passes through matter, heats it and puts out sparks.',
  color: 0x990000,
  state: 'energy',
  hardness: 0,
  heatConduct: 61,
  starts: { life: 75 },
}
