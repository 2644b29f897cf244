import type { BuiltInElement } from '../../index'
import { bizarre, filterable } from '../rules/bizarre'
import { Type } from '../type'

export const bizarreGas: BuiltInElement = {
  identifier: 'BIZRG',
  type: Type.BIZRG,
  name: 'BIZG',
  description: 'What the bizarre liquid becomes in the cold.',
  color: 0x00ffbb,
  menuVisible: false,
  state: 'gas',
  diffusion: 2.75,
  hardness: 1,
  heatConduct: 42,
  highTemperature: { limit: 100, becomes: 'BIZR' },
  starts: { ctype: 0x47ffff, temp: 95.14999 },

  ...bizarre,
  ...filterable,
}
