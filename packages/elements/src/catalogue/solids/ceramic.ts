import type { BuiltInElement, Rule } from '../../index'
import { Type } from '../type'

const KELVIN_PER_PRESSURE = 50

const melt: Rule<number | undefined> = ({ air, fields, elements }, id, x, y) => {
  const rise = KELVIN_PER_PRESSURE * Math.max(0, air.pressureAt(x, y))
  return fields.temp[id] < elements.get(Type.CRMC).highTemperature.limit + rise ? undefined : Type.LAVA
}

export const ceramic: BuiltInElement = {
  identifier: 'CRMC',
  type: Type.CRMC,
  description: 'A solid whose melting point rises with pressure.',
  color: 0xd6d1d4,
  state: 'solid',
  flags: ['passesNeutrons'],
  airLoss: 0,
  hardness: 0,
  heatConduct: 35,
  highTemperature: { limit: 2887.15, becomes: melt },
}
