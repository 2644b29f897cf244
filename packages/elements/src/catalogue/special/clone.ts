import type { BuiltInElement, Rule } from '../../index'
import { leadsTo } from '../rules/definitions'
import { spawnNear } from '../rules/neighbours'
import { Type } from '../type'

/** `ctype` is what it makes. For lava, `tmp` is what that has melted from. */
const learn: Rule<void> = (sim, id, x, y) => {
  const { type, ctype, tmp } = sim.fields
  for (let column = x - 1; column <= x + 1; column++) {
    for (let row = y - 1; row <= y + 1; row++) {
      const other = sim.energyAt(column, row) ?? sim.matterAt(column, row)
      if (other === undefined || type[other] === Type.CLNE) continue
      ctype[id] = type[other]
      if (type[other] === Type.LAVA) tmp[id] = ctype[other]
    }
  }
}

const emit: Rule<void> = (sim, id, x, y) => {
  const { fields, elements } = sim
  const copy = spawnNear(sim, x, y, fields.ctype[id])
  const melted = fields.tmp[id]
  if (copy === undefined || fields.ctype[id] !== Type.LAVA || !elements.exists(melted)) return
  if (leadsTo(sim, elements.get(melted).highTemperature, Type.LAVA)) fields.ctype[copy] = melted
}

export const clone: BuiltInElement = {
  identifier: 'CLNE',
  type: Type.CLNE,
  description: 'Makes endless copies of the first thing that touches it.',
  color: 0xffd010,
  state: 'solid',
  menuSection: 'special',
  flags: ['passesLight', 'noCtypeDraw'],
  hardness: 1,
  heatConduct: 251,
  carriesTypeIn: ['ctype'],

  update: (sim, id, x, y) => (sim.elements.exists(sim.fields.ctype[id]) ? emit : learn)(sim, id, x, y),
  ctypeDraw(sim, id, type) {
    if (type !== Type.CLNE && !sim.elements.get(type).flags.includes('noCtypeDraw')) sim.set(id, 'ctype', type)
  },
}
