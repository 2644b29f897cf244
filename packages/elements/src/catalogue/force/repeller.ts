import type { BuiltInElement } from '../../index'
import { drawCtype } from '../rules/packed'
import { pushByHeat } from '../rules/pushing'
import { Type } from '../type'

const TRIES = 11
const REACH = 10

/** With a `ctype`, it acts on that element alone. */
export const repeller: BuiltInElement = {
  identifier: 'RPEL',
  type: Type.RPEL,
  description: 'Pushes particles away when warm, and draws them in when cold.',
  color: 0x99cc00,
  menuSection: 'force',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  starts: { temp: 293.15 },

  update(sim, id, x, y) {
    const { type, ctype } = sim.fields
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const dx = sim.random.between(-REACH, REACH)
      const dy = sim.random.between(-REACH, REACH)
      const other = sim.at(x + dx, y + dy)
      if (other === undefined || type[other] === type[id] || (dx === 0 && dy === 0)) continue
      if (ctype[id] === 0 || ctype[id] === type[other]) pushByHeat(sim, id, other, Math.sign(dx), Math.sign(dy))
    }
  },
  ctypeDraw: drawCtype,
}
