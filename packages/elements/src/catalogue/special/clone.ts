import type { BuiltInElement } from '../../index'
import { isIdleClone, learnOrEmit } from '../rules/cloning'
import { drawWithRuleInTmp } from '../rules/packed'
import { Type } from '../type'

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

  update: learnOrEmit,
  rest: { when: isIdleClone, watchesEnergy: true },
  ctypeDraw: drawWithRuleInTmp,
}
