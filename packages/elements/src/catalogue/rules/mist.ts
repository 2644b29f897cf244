import type { Reaction } from '../../index'
import { Type } from '../type'

const SOUREST = 10

/** Fog and rime keep their acidity in `tmp`. Above this, acid spares them, and rime melts into acid. */
export const SOUR_ABOVE = 5

/** Gas first takes the purity of fog or rime, and then makes it sour. */
export const absorbingGas: Reaction = {
  with: 'GAS',
  when: ({ fields }, id) => fields.tmp[id] < SOUREST,
  otherBecomes: 'NONE',
  effect({ fields }, id) {
    if (fields.ctype[id] === Type.DSTW) fields.ctype[id] = 0
    else fields.tmp[id]++
  },
}
