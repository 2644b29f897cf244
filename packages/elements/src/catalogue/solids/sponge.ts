import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const sponge: BuiltInElement = {
  identifier: 'SPNG',
  type: Type.SPNG,
  description: 'Soaks up water, and gives it back when squeezed or heated.',
  color: 0xffbe30,
  state: 'solid',
  airLoss: 0,
  flammable: 20,
  hardness: 31,
  heatConduct: 251,
  highTemperature: { limit: 2730, becomes: 'FIRE' },
}
