import type { BuiltInElement } from '../../index'
import { warm } from '../rules/particle'
import { Type } from '../type'

/** The lower its `life` has run, the sooner it freezes. */
export const freezeWater: BuiltInElement = {
  identifier: 'FRZW',
  type: Type.FRZW,
  description: 'Turns water into more of itself, and freezes to an ice that keeps cooling.',
  color: 0x1020c0,
  menuVisible: false,
  state: 'liquid',
  flags: ['lifeCountsDown'],
  hardness: 20,
  heatConduct: 29,
  lowTemperature: { limit: 53, becomes: 'ICEI' },
  starts: { life: 100, temp: 120 },

  reactions: [{ with: 'WATR', chance: 1 / 14, otherBecomes: 'FRZW' }],
  update(sim, id) {
    const { fields, random } = sim
    const life = fields.life[id]
    const freezes = (life === 0 && random.chance(1 / 192)) || random.chance((100 - life) / 50000)
    if (!freezes || !sim.changeType(id, Type.ICEI)) return
    fields.ctype[id] = Type.FRZW
    warm(sim, id, -200)
  },
}
