import type { BuiltInElement } from '../../index'
import { bizarre } from '../rules/bizarre'
import { Type } from '../type'

export const bizarreSolid: BuiltInElement = {
  identifier: 'BIZRS',
  type: Type.BIZRS,
  name: 'BIZS',
  description: 'What the bizarre liquid becomes in the heat.',
  color: 0x00e455,
  menuVisible: false,
  state: 'solid',
  hardness: 1,
  heatConduct: 251,
  lowTemperature: { limit: 400, becomes: 'BIZR' },
  starts: { ctype: 0x47ffff, temp: 595.15 },

  ...bizarre,
}
