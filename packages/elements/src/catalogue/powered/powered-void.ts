import type { BuiltInElement } from '../../index'
import { tint } from '../rules/colour'
import { voidTakes } from '../rules/draining'
import { drawCtype } from '../rules/packed'
import { brightnessOf, isSwitchedOn, listenToSparks, restsWhenSettled } from '../rules/switching'
import { Type } from '../type'

export const poweredVoid: BuiltInElement = {
  identifier: 'PVOD',
  type: Type.PVOD,
  description: 'Swallows particles while it is switched on.',
  color: 0x792020,
  menuSection: 'powered',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,

  update: (sim, id) => void listenToSparks(sim, id),
  rest: restsWhenSettled,
  admits: () => 'depends',
  admitsNow: (sim, id, mover) => (isSwitchedOn(sim, id) && voidTakes(sim, id, mover) ? 'swap' : 'blocked'),
  swallows: () => true,
  ctypeDraw: drawCtype,
  graphics: (sim, id, look) => tint(look, 16 * brightnessOf(sim, id), 0, 0),
}
