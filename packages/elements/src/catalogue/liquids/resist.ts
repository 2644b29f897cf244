import type { BuiltInElement, Meeting } from '../../index'
import { learningFromCloners } from '../rules/resist'
import { Type } from '../type'

const FUSE_LIFE = 50

const makeFirework: Meeting<boolean> = (sim, id) => sim.replace(id, Type.FIRW)

const makeFusePowder: Meeting<boolean> = (sim, id) => {
  if (sim.replace(id, Type.FSEP)) sim.fields.life[id] = FUSE_LIFE
  return true
}

/** `ctype` and `tmp` each hold an element, which light and neutrons read. */
export const resist: BuiltInElement = {
  identifier: 'RSST',
  type: Type.RSST,
  description: 'A liquid that light hardens, and that sparks destroy.',
  color: 0xf95b49,
  state: 'liquid',
  flags: ['conducts', 'passesLight', 'passesNeutrons', 'lifeCountsDown'],
  advection: 0.3,
  airDrag: 0.02,
  loss: 0.8,
  gravity: 0.15,
  weight: 33,
  hardness: 50,
  heatConduct: 55,
  starts: { temp: 315.15 },
  carriesTypeIn: ['ctype', 'tmp'],

  reactions: [
    { with: 'GUNP', otherBecomes: 'NONE', effect: makeFirework },
    { with: 'BCOL', otherBecomes: 'NONE', effect: makeFusePowder },
    ...learningFromCloners,
  ],
}
