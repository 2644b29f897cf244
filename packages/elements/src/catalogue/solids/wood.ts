import type { BuiltInElement } from '../../index'
import { tint } from '../rules/colour'
import { speedOf } from '../rules/motion'
import { Type } from '../type'

const CHARS_ABOVE = 450
const CARBONISES_ABOVE = 773
const SPLINTERING_SPEED = 5

export const wood: BuiltInElement = {
  identifier: 'WOOD',
  type: Type.WOOD,
  description: 'Burns, chars in the heat, and splinters when it is struck hard.',
  color: 0xc0a040,
  state: 'solid',
  flags: ['yieldsToNeutrons'],
  flammable: 20,
  hardness: 16,
  heatConduct: 164,
  highTemperature: { limit: 873, becomes: 'FIRE' },

  updatesOnly: { tempAbove: CHARS_ABOVE },
  update(sim, id, x, y) {
    // `tmp` is the highest temperature that it has had.
    const { tmp, temp } = sim.fields
    const kelvin = temp[id]
    if (kelvin > tmp[id]) tmp[id] = kelvin
    if (kelvin > CARBONISES_ABOVE && sim.air.pressureAt(x, y) <= -10 && sim.replace(id, Type.BCOL)) temp[id] = kelvin
  },
  rest: {
    when: ({ fields: { temp, tmp } }, id) =>
      temp[id] <= CHARS_ABOVE || (temp[id] <= CARBONISES_ABOVE && Math.trunc(temp[id]) <= tmp[id]),
  },
  onStruck(sim, id, other) {
    if (speedOf(sim, other) > SPLINTERING_SPEED) sim.changeType(id, Type.SAWD)
  },
  graphics({ fields: { tmp, temp } }, id, look) {
    const hottest = Math.max(tmp[id], temp[id])
    const char = hottest - 400
    const frost = 273 - hottest
    if (char > 0) tint(look, -Math.min(172, char / 3), -Math.min(140, char / 4), -Math.min(44, char / 20))
    if (frost > 0) tint(look, -Math.min(40, frost / 5), Math.min(40, frost / 4), Math.min(150, frost / 1.5))
  },
}
