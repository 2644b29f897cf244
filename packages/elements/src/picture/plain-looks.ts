import { GAS, LIQUID, RADIOACTIVE } from '../../kernel/shared/traits'
import { pack, toByte } from './color'
import { type Look, PixelMode } from './look'

const GAS_ALPHA = 125

export const flatLook = (color: number): Look => ({
  mode: PixelMode.flat,
  red: (color >> 16) & 255,
  green: (color >> 8) & 255,
  blue: color & 255,
  alpha: 255,
  fireRed: 0,
  fireGreen: 0,
  fireBlue: 0,
  fireAlpha: 0,
})

export function copy(to: Look, from: Look) {
  to.mode = from.mode
  to.red = from.red
  to.green = from.green
  to.blue = from.blue
  to.alpha = from.alpha
  to.fireRed = from.fireRed
  to.fireGreen = from.fireGreen
  to.fireBlue = from.fireBlue
  to.fireAlpha = from.fireAlpha
}

/** The look of an element that has no `graphics` hook. */
export function applyDefault(look: Look, traits: number) {
  if (traits & RADIOACTIVE) look.mode |= PixelMode.glow
  if (traits & LIQUID) look.mode |= PixelMode.blur
  if ((traits & GAS) === 0) return
  look.mode = PixelMode.fireBlend | PixelMode.decorateFire
  look.fireRed = look.red >> 1
  look.fireGreen = look.green >> 1
  look.fireBlue = look.blue >> 1
  look.fireAlpha = GAS_ALPHA
}

export const colorOf = (look: Look) => pack(toByte(look.red), toByte(look.green), toByte(look.blue))
export const fireColorOf = (look: Look) => pack(toByte(look.fireRed), toByte(look.fireGreen), toByte(look.fireBlue))
