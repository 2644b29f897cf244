import type { BuiltInElement, Rule } from '../../index'
import { ceramicPointAt } from '../rules/ceramic-point'
import { Type } from '../type'

const melt: Rule<number | undefined> = (sim, id, x, y) =>
  sim.fields.temp[id] < ceramicPointAt(sim, x, y) ? undefined : Type.LAVA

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
