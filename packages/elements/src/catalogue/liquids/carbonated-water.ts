import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const carbonatedWater: BuiltInElement = {
  identifier: 'CBNW',
  type: Type.CBNW,
  name: 'BUBW',
  description: 'Fizzy water that gives up its gas when disturbed.',
  color: 0x2030d0,
  state: 'liquid',
  flags: ['conducts', 'yieldsToNeutrons', 'lifeCountsDown'],
  hardness: 20,
  heatConduct: 29,
  lowTemperature: { limit: 273.15, becomes: 'ICEI' },
  highTemperature: { limit: 373, becomes: 'WTRV' },
  starts: { temp: 293.15 },
}
