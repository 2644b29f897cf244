import type { Look } from '../../index'

/** Takes 0xRRGGBB. */
export function setColour(look: Look, colour: number) {
  look.red = (colour >> 16) & 255
  look.green = (colour >> 8) & 255
  look.blue = colour & 255
}

/** Adds to each channel, without the fractions. */
export function tint(look: Look, red: number, green: number, blue: number) {
  look.red += Math.trunc(red)
  look.green += Math.trunc(green)
  look.blue += Math.trunc(blue)
}

/** Makes the glow a share of the particle's own colour. */
export function glow(look: Look, alpha: number, share = 1) {
  look.fireRed = Math.trunc(look.red * share)
  look.fireGreen = Math.trunc(look.green * share)
  look.fireBlue = Math.trunc(look.blue * share)
  look.fireAlpha = alpha
}
