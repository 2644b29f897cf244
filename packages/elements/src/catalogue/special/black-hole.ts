import type { BuiltInElement } from '../../index'
import { clamp, warm } from '../rules/particle'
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
  update({ fields, air }, id, x, y) {
    // `tmp` is the number of particles that collapsed into it.
    air.mass[air.cellAt(x, y)] += clamp(0.001 * fields.tmp[id], 0.1, 51.2)
  },
  admits: () => 'swap',
  swallows(sim, id, other) {
    if (sim.settings.heat) warm(sim, id, sim.fields.temp[other] / 2)
    return true
  },
}
