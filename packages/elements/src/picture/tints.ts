import { blueOf, decorate, greenOf, redOf } from './color'
import { type Look, PixelMode } from './look'
import { flatten, withoutLight } from './modes'

/** Hot glow starts this far below the element's `highTemperature`. */
export const GLOW_SPAN = 800

export function applyHotGlow(look: Look, temperature: number, glowsAbove: number) {
  const heat = Math.trunc(Math.min(temperature - glowsAbove, GLOW_SPAN))
  const angle = (Math.PI * heat) / (glowsAbove + 2 * GLOW_SPAN)
  look.red += Math.trunc(226 * Math.sin(angle))
  look.green += Math.trunc(-34 * Math.sin(4.55 * angle))
  look.blue += Math.trunc(-64 * Math.sin(2.22 * angle))
}

export function applyDecoration(look: Look, decoration: number) {
  if ((look.mode & PixelMode.noDecoration) === 0) {
    look.red = decorate(look.red, decoration, 16)
    look.green = decorate(look.green, decoration, 8)
    look.blue = decorate(look.blue, decoration, 0)
  }
  if (look.mode & PixelMode.decorateFire) {
    look.fireRed = decorate(look.fireRed, decoration, 16)
    look.fireGreen = decorate(look.fireGreen, decoration, 8)
    look.fireBlue = decorate(look.fireBlue, decoration, 0)
  }
}

/** Replaces the colour with one that stands for a number. */
export function applyReading(look: Look, pixel: number) {
  look.red = redOf(pixel)
  look.green = greenOf(pixel)
  look.blue = blueOf(pixel)
  look.alpha = 255
  look.mode = flatten(look.mode)
}

export const greyOfLife = (life: number) =>
  0x010101 * Math.trunc(128 + 100 * Math.sin(0.4 * (life < 5 ? life : Math.trunc(Math.sqrt(life)))))

export function applyHeatBands(look: Look, temperature: number) {
  const shade = 16 * Math.sin(0.05 * Math.trunc(temperature - 40))
  look.red += shade
  look.green += shade
  look.blue += shade
  look.mode = withoutLight(look.mode)
}
