import type { BuiltInElement } from '../../index'
import { tint } from '../rules/colour'
import { Type } from '../type'

/** It is sticky unless it has a `tmp`. */
export const frame: BuiltInElement = {
  identifier: 'FRME',
  type: Type.FRME,
  description: 'Lets a piston move a whole row of particles.',
  color: 0x999988,
  menuSection: 'force',
  state: 'solid',
  hardness: 0,
  heatConduct: 0,

  graphics({ fields }, id, look) {
    if (fields.tmp[id] !== 0) tint(look, 30, 30, 30)
  },
}
