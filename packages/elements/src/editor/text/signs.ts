import type { Sign } from '../../field/signs'
import type { Rect } from '../../picture/canvas'
import type { Simulation } from '../../simulation/simulation'
import { elementNumbered, sparkOf, topAt } from '../field/look-up'
import { captionOf } from './caption'
import { ZERO_CELSIUS } from './parse-property'

/** What a sign shows now. */
export interface SignFace {
  readonly text: string
  /** 0xRRGGBB. */
  readonly color: number
  /** What a click on it is for. All but a `button` name something on Powder Toy's website, by `target`. */
  readonly link?: { readonly kind: (typeof LINKS)[number]['kind']; readonly target: string }
}

const LINKS = [
  { kind: 'button', form: /^\{b()\|(.*)\}$/, color: 0xffd820 },
  { kind: 'save', form: /^\{c:(\d+)\|(.*)\}$/, color: 0x20aaff },
  { kind: 'thread', form: /^\{t:(\d+)\|(.*)\}$/, color: 0xff4b4b },
  { kind: 'search', form: /^\{s:([^|]*)\|(.*)\}$/, color: 0x9353d3 },
] as const

const HEIGHT = 15
const PADDING = 4
/** From the anchor to the top of the box. */
const [ABOVE, BELOW] = [18, 4]

function reading(sim: Simulation, { x, y }: Sign, code: string, isFirst: boolean) {
  const { fields, air } = sim
  const id = topAt(sim, x, y)
  const celsius = (kelvin: number) => (Math.fround(kelvin) - Math.fround(ZERO_CELSIUS)).toFixed(2)
  const empty = isFirst ? 'Empty' : 'empty'
  switch (code) {
    case 't':
    case 'temp':
      return celsius(id === undefined ? ZERO_CELSIUS : fields.temp[id])
    case 'p':
    case 'pres':
      return air.pressureAt(x, y).toFixed(2)
    case 'a':
    case 'aheat':
      return celsius(air.temperature[air.cellAt(x, y)])
    case 'type':
      return id === undefined ? empty : captionOf(sim, id)
    case 'ctype':
      return id === undefined ? empty : (elementNumbered(sim, fields.ctype[id])?.name ?? String(fields.ctype[id]))
    case 'life':
    case 'tmp':
    case 'tmp2':
      return String(id === undefined ? 0 : fields[code][id])
    default:
      return `{${code}}`
  }
}

/** Fills in a sign's codes, such as `{temp}`, from what is at its anchor, or finds the label of a link. */
export function readSign(sim: Simulation, sign: Sign): SignFace {
  for (const { kind, form, color } of LINKS) {
    const [, target, text] = sign.text.match(form) ?? []
    if (text !== undefined) return { text, color, link: { kind, target } }
  }
  const text = sign.text.replace(/\{([^{}]*)\}/g, (_, code: string, at: number) => reading(sim, sign, code, at === 0))
  return { text, color: 0xffffff }
}

/** Where a sign's box goes, in pixels of the field, around a text of this width. */
export function signBox({ x, y, pointer }: Sign, textWidth: number): Rect {
  const width = textWidth + PADDING
  const shift = pointer === 'left' ? 0 : pointer === 'right' ? width : Math.trunc(width / 2)
  return { x: x - shift, y: y > ABOVE ? y - ABOVE : y + BELOW, width, height: HEIGHT }
}

/** Sparks the particle at a sign's anchor, as a click on a `button` does. */
export function pressSign(sim: Simulation, { x, y }: Sign) {
  const spark = sparkOf(sim)
  if (spark) sim.create(x, y, spark.type)
}
