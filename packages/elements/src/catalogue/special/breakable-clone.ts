import type { BuiltInElement } from '../../index'
import { endurePressure, isIdleClone, learnOrEmit, restUnlessStrained } from '../rules/cloning'
import { drawWithRuleInTmp } from '../rules/packed'
import { Type } from '../type'

/** `life` is the time that it has left, once it is broken. */
export const breakableClone: BuiltInElement = {
  identifier: 'BCLN',
  type: Type.BCLN,
  description: 'Copies what touched it, until pressure breaks it.',
  color: 0xffd040,
  menuSection: 'special',
  state: 'solid',
  flags: ['passesLight', 'lifeCountsDown', 'diesAfterCountdown', 'noCtypeDraw'],
  airLoss: 0.97,
  loss: 0.5,
  hardness: 12,
  heatConduct: 251,
  carriesTypeIn: ['ctype'],

  update(sim, id, x, y) {
    endurePressure(sim, id, x, y, sim.fields.life)
    learnOrEmit(sim, id, x, y)
  },
  rest: restUnlessStrained(isIdleClone, 1),
  ctypeDraw: drawWithRuleInTmp,
}
