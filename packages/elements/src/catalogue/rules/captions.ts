import type { Editing, Simulation } from '../../index'
import { Type } from '../type'

type Caption = NonNullable<Editing['caption']>

const nameOf = ({ elements }: Simulation, type: number) => (elements.exists(type) ? elements.get(type).name : undefined)

export const captionOfMelt: Caption = (sim, id) => {
  const solid = nameOf(sim, sim.fields.ctype[id])
  return solid && `Molten ${solid}`
}

/** A pipe keeps the `ctype` of its load in `tmp4`. */
export const captionOfPipe: Caption = (sim, id) => {
  const { type, ctype, tmp4 } = sim.fields
  const solid = ctype[id] === Type.LAVA ? nameOf(sim, tmp4[id]) : undefined
  const load = solid ? `molten ${solid}` : nameOf(sim, ctype[id])
  return load && `${nameOf(sim, type[id])} with ${load}`
}
