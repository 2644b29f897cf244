import { type BuiltInElement, type Element, type Look, PixelMode } from '../../index'
import { glow, setColour, tint } from '../rules/colour'
import { hasState } from '../rules/definitions'
import { EmberStyle } from '../rules/fireworks'
import { Type } from '../type'

const DIMMEST = 60
const OPEN_TO_EMBERS: readonly number[] = [Type.NONE, Type.EMBR, Type.BHOL, Type.INVIS, Type.VOID, Type.PVOD]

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

/** The glow takes the decoration too, so it is mixed in before the display does that for the pixel. */
function mixIn(look: Look, decoration: number) {
  const alpha = decoration >>> 24
  look.red = (alpha * ((decoration >> 16) & 255) + (255 - alpha) * look.red) >> 8
  look.green = (alpha * ((decoration >> 8) & 255) + (255 - alpha) * look.green) >> 8
  look.blue = (alpha * (decoration & 255) + (255 - alpha) * look.blue) >> 8
}

function setStyle(look: Look, style: number, life: number) {
  if (style === EmberStyle.firework) {
    look.mode = PixelMode.fireAdd | PixelMode.blend | PixelMode.glow
    look.alpha = 4 * (life + 15)
    glow(look, 4 * (life - 15))
  } else if (style === EmberStyle.flash) {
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
  enters: ({ type }, usual) => (OPEN_TO_EMBERS.includes(type) ? usual : 'blocked'),
  stacksFreely: true,
  graphics({ fields: { ctype, tmp, life, dcolour } }, id, look, { decorations }) {
    const colour = ctype[id] & 0xffffff
    if (colour !== 0) setEmberColour(look, colour)
    else if (tmp[id] !== 0) setColour(look, 0xffffff)
    if (decorations && dcolour[id] >>> 24 !== 0) mixIn(look, dcolour[id])
    setStyle(look, tmp[id], life[id])
  },
}
