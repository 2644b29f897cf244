import type { BuiltInElement, Rule } from '../../index'
import { ceramicPointAt } from '../rules/ceramic-point'
import { tint } from '../rules/colour'
import { Type } from '../type'

const CRUMBLES_BELOW = -30
const PRESSURE_MARGIN = 10

const melt: Rule<number | undefined> = (sim, id, x, y) =>
  sim.fields.temp[id] < ceramicPointAt(sim, x, y) ? undefined : Type.LAVA

/** `tmp2` is its shade. */
export const ceramic: BuiltInElement = {
  identifier: 'CRMC',
  type: Type.CRMC,
  description: 'Pressure raises its melting point. A deep vacuum crumbles it to clay.',
  color: 0xd6d1d4,
  state: 'solid',
  flags: ['passesNeutrons'],
  airLoss: 0,
  hardness: 0,
  heatConduct: 35,
  highTemperature: { limit: 2887.15, becomes: melt },

  create({ fields, random }, id) {
    fields.tmp2[id] = random.between(0, 4)
  },
  update(sim, id, x, y) {
    const kelvin = sim.fields.temp[id]
    if (sim.air.pressureAt(x, y) < CRUMBLES_BELOW && sim.replace(id, Type.CLST)) sim.fields.temp[id] = kelvin
  },
  rest: {
    when: ({ air }, _id, x, y) => air.pressureAt(x, y) > CRUMBLES_BELOW + PRESSURE_MARGIN,
    pressureDrift: PRESSURE_MARGIN,
  },
  graphics({ fields }, id, look) {
    const shade = 8 * (fields.tmp2[id] - 2)
    tint(look, shade, shade, shade)
  },
}
