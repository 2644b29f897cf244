import type { BuiltInElement } from '../../index'
import { learningFromCloners } from '../rules/resist'
import { Type } from '../type'

export const solidResist: BuiltInElement = {
  identifier: 'RSSS',
  type: Type.RSSS,
  description: 'Hardened resist. It blocks air, and neutrons melt it.',
  color: 0xc43626,
  state: 'solid',
  flags: ['passesNeutrons'],
  hardness: 0,
  heatConduct: 130,
  carriesTypeIn: ['ctype', 'tmp'],

  reactions: learningFromCloners,
  airtight: true,
}
