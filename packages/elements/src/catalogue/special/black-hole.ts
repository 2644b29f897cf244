import type { BuiltInElement } from '../../index'
import { massOfHole, sucking } from '../rules/draining'
import { Type } from '../type'

export const blackHole: BuiltInElement = {
  identifier: 'NBHL',
  type: Type.NBHL,
  name: 'BHOL',
  description: 'Swallows what touches it. With Newtonian gravity on, it pulls.',
  color: 0x202020,
  state: 'solid',
  menuSection: 'special',
  hardness: 0,
  heatConduct: 186,

  role: 'collapse',
  update(sim, id, x, y) {
    sim.air.mass[sim.air.cellAt(x, y)] += massOfHole(sim, id)
  },
  ...sucking,
}
