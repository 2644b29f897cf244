import { type BuiltInElement, type Element, type Look, PixelMode } from '../../index'
import { glow, setColour, tint } from '../rules/colour'
import { hasState } from '../rules/definitions'
import { Type } from '../type'

/** The styles in `tmp`. Any other is a plain spark. */
const FIREWORK = 1
const FLASH = 2

const DIMMEST = 60

const endsEmbers = (element: Element) =>
  !element.flags.includes('sparesEmbers') &&
  (hasState(element, 'solid') || hasState(element, 'powder') || hasState(element, 'liquid'))

function setEmberColour(look: Look, colour: number) {
  setColour(look, colour)
  const brightest = Math.max(look.red, look.green, look.blue)
  if (brightest >= DIMMEST) return
  const gain = DIMMEST / brightest - 1
  tint(look, look.red * gain, look.green * gain, look.blue * gain)
}

function setStyle(look: Look, style: number, life: number) {
  if (style === FIREWORK) {
    look.mode = PixelMode.fireAdd | PixelMode.blend | PixelMode.glow
    look.alpha = 4 * (life + 15)
    glow(look, 4 * (life - 15))
  } else if (style === FLASH) {
    look.mode = PixelMode.flat | PixelMode.fireAdd
    glow(look, 255)
  } else {
    look.mode = PixelMode.spark | PixelMode.add
    look.alpha = Math.min(4 * life, 255)
  }
}

export const ember: BuiltInElement = {
  identifier: 'EMBR',
  type: Type.EMBR,
  description: 'A glowing speck from an explosion, which dies where it lands.',
  color: 0xfff288,
  state: 'powder',
  menuSection: 'explosives',
  menuVisible: false,
  flags: ['lifeCountsDown', 'diesWithoutLife', 'sparesEmbers'],
  airDrag: 0.001,
  airLoss: 0.99,
  loss: 0.9,
  collision: 0,
  gravity: 0.07,
  weight: 30,
  hardness: 21,
  heatConduct: 29,
  starts: { life: 50, temp: 773.15 },

  reactions: [{ with: endsEmbers, becomes: 'NONE' }],
  admits: ({ type }) => (type === Type.EMBR ? 'share' : 'blocked'),
  enters: ({ type }, usual) => (type === Type.NONE || type === Type.EMBR ? usual : 'blocked'),
  stacksFreely: true,
  graphics({ fields: { ctype, tmp, life } }, id, look) {
    const colour = ctype[id] & 0xffffff
    if (colour !== 0) setEmberColour(look, colour)
    else if (tmp[id] !== 0) setColour(look, 0xffffff)
    setStyle(look, tmp[id], life[id])
    look.mode |= PixelMode.decorateFire
  },
}
