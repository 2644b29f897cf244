import type { BuiltInElement } from '../../index'
import { blowing, massOfHole } from '../rules/draining'
import { Type } from '../type'

export const whiteHole: BuiltInElement = {
  identifier: 'NWHL',
  type: Type.NWHL,
  name: 'WHOL',
  description: 'Pushes particles away by Newtonian gravity.',
  color: 0xffffff,
  menuSection: 'special',
  state: 'solid',
  hardness: 0,
  heatConduct: 186,

  update(sim, id, x, y) {
    sim.air.mass[sim.air.cellAt(x, y)] -= massOfHole(sim, id)
  },
  ...blowing,
}
