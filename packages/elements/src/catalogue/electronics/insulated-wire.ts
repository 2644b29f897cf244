import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const insulatedWire: BuiltInElement = {
  identifier: 'INWR',
  type: Type.INWR,
  description: 'A wire that trades sparks with silicon, but not with metal.',
  color: 0x544141,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['conducts', 'lifeCountsDown'],
  meltable: 1,
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 1687, becomes: 'LAVA' },
}
