import { type BuiltInElement, type Look, PixelMode } from '../../index'
import { setColour } from '../rules/colour'
import { warm } from '../rules/particle'
import { Type } from '../type'
import { BUILT_IN_RULES, codeIn, isBuiltIn } from './built-in-rules'
import { ruleFor, toolsOfRules } from './game-of-life'
import { advanceLife } from './generation'
import { aliveStateOf, CODE_BITS, codeOf, notationOf } from './notation'

const COOLING = 50
const WHITE = 0xffffff

function fade(look: Look, faded: number, vigour: number) {
  look.red = Math.trunc(look.red * vigour + ((faded >> 16) & 255) * (1 - vigour))
  look.green = Math.trunc(look.green * vigour + ((faded >> 8) & 255) * (1 - vigour))
  look.blue = Math.trunc(look.blue * vigour + (faded & 255) * (1 - vigour))
}

/** `ctype` is its rule and `tmp2` its state. It fades from the colour in `dcolour` to that in `tmp`. */
export const lifeCell: BuiltInElement = {
  identifier: 'LIFE',
  type: Type.LIFE,
  description: 'A cell of the Game of Life, or of one of its variants.',
  color: 0x0cac00,
  menuSection: 'life',
  menuVisible: false,
  state: 'solid',
  flags: ['cellular'],
  hardness: 0,
  heatConduct: 40,
  starts: { temp: 9000 },

  create(sim, id, _x, _y, variant) {
    const { ctype, tmp, tmp2, dcolour } = sim.fields
    ctype[id] = variant === -1 ? 0 : variant & CODE_BITS
    const rule = ruleFor(sim, ctype[id])
    tmp2[id] = aliveStateOf(codeIn(ctype[id]))
    dcolour[id] = rule?.color ?? 0
    tmp[id] = rule?.fadedColor ?? 0
  },
  beforePass: advanceLife,
  update: (sim, id) => warm(sim, id, -COOLING),
  updatesOnly: { tempAbove: 0 },
  rest: { when: ({ fields }, id) => fields.temp[id] === 0 },
  graphics({ fields: { ctype, tmp, tmp2, dcolour } }, id, look, { decorations }) {
    const plain = !decorations && isBuiltIn(ctype[id]) ? BUILT_IN_RULES[ctype[id]] : undefined
    const aliveState = aliveStateOf(codeIn(ctype[id]) & CODE_BITS)
    look.mode |= PixelMode.noDecoration
    setColour(look, plain ? plain.color : dcolour[id] || WHITE)
    if (aliveState > 1) fade(look, plain ? plain.fadedColor : tmp[id], (tmp2[id] - 1) / (aliveState - 1))
  },
  editing: {
    variants: toolsOfRules,
    parseCtype: codeOf,
    caption: ({ fields }, id) => notationOf(fields.ctype[id]),
  },
}
