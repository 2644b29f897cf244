import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const brokenGlass: BuiltInElement = {
  identifier: 'BGLA',
  type: Type.BGLA,
  description: 'Shards that scatter light. They melt back into glass.',
  color: 0x606060,
  state: 'powder',
  flags: ['passesLight', 'passesNeutrons', 'deadly', 'glowsHot'],
  meltable: 5,
  hardness: 0,
  heatConduct: 150,
  highTemperature: { limit: 1973, becomes: 'LAVA' },
}
