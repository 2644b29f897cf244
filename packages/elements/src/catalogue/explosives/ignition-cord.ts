import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const ignitionCord: BuiltInElement = {
  identifier: 'IGNT',
  type: Type.IGNT,
  name: 'IGNC',
  description: 'Burns steadily along its length after a flame or a spark.',
  color: 0xc0b050,
  menuSection: 'explosives',
  state: 'solid',
  flags: ['yieldsToNeutrons', 'diesWithoutLife', 'sparesEmbers'],
  hardness: 1,
  heatConduct: 88,
  highTemperature: { limit: 673, becomes: 'FIRE' },
  starts: { life: 3 },
}
