import type { BuiltInElement, Meeting, Rule } from '../../index'
import { fling } from '../rules/fireworks'
import { scan, spawnNear } from '../rules/neighbours'
import { warm } from '../rules/particle'
import { Type } from '../type'

const lights: Meeting<boolean> = ({ fields: { type, life } }, _id, other) => {
  const kind = type[other]
  if (kind === Type.IGNT) return life[other] === 1
  return kind === Type.FIRE || kind === Type.PLSM || kind === Type.SPRK || kind === Type.LIGH
}

const sputter: Rule<void> = (sim, id, x, y) => {
  const { life, temp } = sim.fields
  const isFlame = sim.random.chance(1 / 3)
  const thrown = spawnNear(sim, x, y, isFlame ? Type.FIRE : Type.EMBR)
  if (thrown !== undefined && !isFlame) {
    fling(sim, thrown, 30, 10)
    temp[thrown] = temp[id]
    warm(sim, thrown, 126.85)
  }
  life[id]--
  // The cord beside it is waiting for the last of this fuel.
  sim.wake(id)
}

/** `tmp` is 1 once it is lit, and `life` is its fuel. */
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

  update(sim, id, x, y) {
    const { tmp, life } = sim.fields
    if (tmp[id] === 0) tmp[id] = scan(sim, id, 1, lights) ? 1 : 0
    else if (life[id] > 0) sputter(sim, id, x, y)
  },
  rest: { when: (sim, id) => sim.fields.tmp[id] === 0 && !scan(sim, id, 1, lights) },
}
