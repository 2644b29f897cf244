import type { BuiltInElement } from '../../index'
import { drawWhenPowered, emitWhenPowered, isIdlePoweredClone, learnWhenPowered } from '../rules/cloning'
import { tint } from '../rules/colour'
import { brightnessOf, listenToSparks } from '../rules/switching'
import { Type } from '../type'

export const poweredClone: BuiltInElement = {
  identifier: 'PCLN',
  type: Type.PCLN,
  description: 'Copies what touched it, while it is switched on.',
  color: 0x3b3b0a,
  menuSection: 'powered',
  state: 'solid',
  flags: ['passesLight', 'noCtypeDraw'],
  hardness: 1,
  heatConduct: 251,
  carriesTypeIn: ['ctype'],

  update(sim, id, x, y) {
    const isOn = listenToSparks(sim, id)
    learnWhenPowered(sim, id, x, y)
    if (isOn) emitWhenPowered(sim, id, x, y)
  },
  rest: { when: isIdlePoweredClone, reach: 2, watchesEnergy: true },
  ctypeDraw: drawWhenPowered,
  graphics(sim, id, look) {
    const brightness = brightnessOf(sim, id)
    tint(look, 10 * brightness, 10 * brightness, 0)
  },
}
