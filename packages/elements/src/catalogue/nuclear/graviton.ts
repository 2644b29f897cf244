import type { BuiltInElement } from '../../index'
import { scatter } from '../rules/motion'
import { clamp, vanish } from '../rules/particle'
import { bounceOrDie, haloOf, penetrate } from '../rules/radiation'
import { Type } from '../type'

const HEAVIEST = 100
const MASS_PER_UNIT = 0.2

/** `tmp` is its mass, and pushes if it is below 0. */
export const graviton: BuiltInElement = {
  identifier: 'GRVT',
  type: Type.GRVT,
  description: 'A flying particle that pulls by Newtonian gravity.',
  color: 0x00ee76,
  state: 'energy',
  flags: ['lifeCountsDown', 'diesAfterCountdown'],
  hardness: 1,
  heatConduct: 61,
  starts: { tmp: 7 },

  create(sim, id) {
    sim.fields.life[id] = sim.random.between(250, 449)
    scatter(sim, id, 2)
  },
  update(sim, id, x, y) {
    const { tmp } = sim.fields
    tmp[id] = clamp(tmp[id], -HEAVIEST, HEAVIEST)
    if (sim.typeAt(x, y) === Type.RSSS && sim.random.chance(1 / 5)) return vanish(sim, id)
    sim.air.mass[sim.air.cellAt(x, y)] = MASS_PER_UNIT * tmp[id]
    return false
  },
  enters: penetrate,
  bounce: bounceOrDie,
  graphics: haloOf('fireBlend', 0x00faaa, 5),
}
