import type { BuiltInElement, Meeting, Rule } from '../../index'
import { tint } from '../rules/colour'
import { becomeFor } from '../rules/particle'
import { Type } from '../type'

const WILTS_ABOVE = 350

const grow: Meeting<void> = (sim, id, water) => {
  if (!sim.replace(water, Type.PLNT)) return
  sim.fields.life[water] = 0
  sim.fields.ctype[water] = sim.fields.ctype[id]
}

const breatheIn: Meeting<void> = ({ fields, random }, id) => {
  fields.life[id] = random.between(60, 119)
}

const breatheOut: Rule<void> = (sim, id, x, y) => {
  for (let column = x - 1; column <= x + 1; column++)
    for (let row = y - 1; row <= y + 1; row++)
      if (sim.typeAt(column, row) === Type.NONE) sim.create(column, row, Type.O2)
  sim.fields.life[id] = 0
}

export const plant: BuiltInElement = {
  identifier: 'PLNT',
  type: Type.PLNT,
  description: 'Grows through water, and turns smoke into oxygen.',
  color: 0x0cac00,
  state: 'solid',
  flags: ['yieldsToNeutrons', 'lifeCountsDown'],
  airLoss: 0.95,
  flammable: 20,
  hardness: 10,
  photonReflectWavelengths: 0x0007c000,
  heatConduct: 65,
  highTemperature: { limit: 573, becomes: 'FIRE' },

  reactions: [
    { with: 'WATR', chance: 1 / 50, effect: grow },
    { with: 'LAVA', chance: 1 / 50, effect: (sim, id) => becomeFor(sim, id, Type.FIRE, 4) },
    { with: 'SMKE', chance: 1 / 50, otherBecomes: 'NONE', effect: breatheIn },
  ],
  update(sim, id, x, y) {
    // `life` counts down to a breath of oxygen, and `tmp2` is the highest temperature that it has had.
    const { life, temp, tmp2 } = sim.fields
    if (temp[id] > WILTS_ABOVE && temp[id] > tmp2[id]) tmp2[id] = temp[id]
    if (life[id] === 2) breatheOut(sim, id, x, y)
  },
  rest: { when: ({ fields }, id) => fields.life[id] <= 0 },
  graphics({ fields: { tmp2, temp } }, id, look) {
    const hottest = Math.max(tmp2[id], temp[id])
    const wilt = hottest - 300
    const frost = 273 - hottest
    if (wilt > 0) tint(look, Math.min(58, wilt / 5), -Math.min(102, wilt / 2), Math.min(70, wilt / 5))
    if (frost > 0) tint(look, 0, frost / 4, frost / 1.5)
  },
}
