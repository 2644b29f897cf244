import type { BuiltInElement } from '../../index'
import {
  drawWhenPowered,
  emitWhenPowered,
  endurePressure,
  isIdlePoweredClone,
  learnWhenPowered,
  restUnlessStrained,
} from '../rules/cloning'
import { tint } from '../rules/colour'
import { vanish } from '../rules/particle'
import { brightnessOf, spreadSwitching } from '../rules/switching'
import { Type } from '../type'

/** `tmp2` is the time that it has left, once it is broken. */
export const poweredBreakableClone: BuiltInElement = {
  identifier: 'PBCN',
  type: Type.PBCN,
  description: 'A switchable clone that pressure breaks.',
  color: 0x3b1d0a,
  menuSection: 'powered',
  state: 'solid',
  flags: ['passesLight', 'noCtypeDraw'],
  airLoss: 0.97,
  loss: 0.5,
  hardness: 12,
  heatConduct: 251,
  carriesTypeIn: ['ctype'],

  update(sim, id, x, y) {
    const { tmp2 } = sim.fields
    if (endurePressure(sim, id, x, y, tmp2) && --tmp2[id] === 0) return vanish(sim, id)
    learnWhenPowered(sim, id, x, y)
    if (spreadSwitching(sim, id)) emitWhenPowered(sim, id, x, y)
    return false
  },
  rest: restUnlessStrained((sim, id, x, y) => sim.fields.tmp2[id] === 0 && isIdlePoweredClone(sim, id, x, y), 2),
  ctypeDraw: drawWhenPowered,
  graphics(sim, id, look) {
    const brightness = brightnessOf(sim, id)
    tint(look, 10 * brightness, 5 * brightness, 0)
  },
}
